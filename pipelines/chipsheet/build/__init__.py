"""The build as plain functions: from the files of a workspace to a published warehouse."""
