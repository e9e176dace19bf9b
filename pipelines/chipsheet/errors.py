"""Errors that are the user's doing, or the user's to mend."""


class ChipsheetError(Exception):
    """The message names the cause in a user's terms. The command line prints it and exits with 2."""


def is_interruption(error: BaseException) -> bool:
    """DuckDB turns a Ctrl-C during a query into an ordinary error."""
    return isinstance(error, RuntimeError) and str(error) == "Query interrupted"
