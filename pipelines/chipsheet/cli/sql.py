"""`chipsheet sql`."""

import argparse

import duckdb

import chipsheet
from chipsheet.cli.output import add_format_argument, print_rows
from chipsheet.errors import ChipsheetError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("query", help="DuckDB SQL; `SHOW TABLES` lists the views")
    add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    with chipsheet.connect(args.workspace) as db:
        try:
            result = db.sql(args.query)
            if result is not None:
                print_rows(result.columns, result.fetchall(), args.format)
        except duckdb.Error as error:
            raise ChipsheetError(str(error)) from error
    return 0
