"""What a model raises."""

from chipsheet.errors import ChipsheetError


class ModelError(ChipsheetError):
    """A model was asked for something that makes no sense for it: an unknown pin, part or setting."""


class NotModelledError(ModelError):
    """The answer needs behaviour that was not derived from the datasheet."""


class DescriptionError(ModelError):
    """A description, or a user's override of one, is malformed."""
