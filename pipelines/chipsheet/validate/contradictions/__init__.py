"""A datasheet at odds with itself. Each check yields findings that cite both places, and doubts neither."""

from chipsheet.validate.contradictions.conditions import conditions_against_operating_range
from chipsheet.validate.contradictions.heights import heights_against_drawings
from chipsheet.validate.contradictions.prose import prose_against_tables
from chipsheet.validate.contradictions.tables import table_against_table

CROSS_CHECKS = (prose_against_tables, table_against_table, heights_against_drawings, conditions_against_operating_range)
