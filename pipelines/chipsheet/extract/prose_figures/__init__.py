"""Figures that features lists, descriptions and running text state about the chip."""

from chipsheet.extract.prose_figures.figures import figures_in
from chipsheet.extract.prose_figures.formulas import check_formulas
from chipsheet.extract.prose_figures.heights import heights_in
from chipsheet.extract.prose_figures.passages import passages
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.specs import Spec


def extract_prose_figures(sheet: Sheet) -> None:
    """Adds a figure once, at the first place that states it."""
    stated: dict[tuple[object, ...], Spec] = {}
    for passage in passages(sheet):
        for spec in figures_in(passage, sheet.vocabulary):
            figure = spec.parameter, spec.min, spec.typ, spec.max, spec.conditions, spec.variants
            if figure not in stated and passage.is_about_the_chip():
                stated[figure] = spec
    # What is said of all the parts need not be said again of one.
    specs = [spec for figure, spec in stated.items() if not spec.variants or (*figure[:-1], None) not in stated]
    sheet.add(*specs, *heights_in(sheet))
    check_formulas(sheet)
