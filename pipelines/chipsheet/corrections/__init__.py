"""A user's corrections to what was read, each tied to the printed value that it corrects."""
