"""Errors that are the user's to mend."""


class ChipsheetError(Exception):
    """The message names the cause in a user's terms. The command line prints it and exits with 2."""
