"""A description, written out as a readable Python module."""

from chipsheet.models.generate.module import generate_module
from chipsheet.models.generate.names import module_file_name

__all__ = ["generate_module", "module_file_name"]
