"""Does reading a text, and identifying it, take time in proportion to its size, however odd the text is?

    python benchmarks/text_reader.py

Each shape is read at two sizes. The ratio of the times should be near the ratio of the sizes.
"""

import sys
import time

from chipsheet.extract.identity import extract_identity
from chipsheet.extract.sheet import Sheet
from chipsheet.read.text import read_text
from chipsheet.read.text.markup import clean
from chipsheet.vocabulary import Vocabulary

SMALL, GROWTH = 15_000, 8
MAX_RATIO = 3 * GROWTH
SHORTEST_TIMING = 0.004

# Each shape is a beginning and a piece that repeats.
SHAPES = [
    *(
        ("", piece)
        for piece in (".", ". ", "-", "_", "\\_", "*", "**a ", "*a ", "`", "$", "$a ", "$$\n", "\\(", "[", "[a](")
    ),
    *(
        ("", piece)
        for piece in ("<", "<a ", "<span a=", "<sub>", "<!--", "<table>", "<table>\n", "&", "_{", "^{", "1", "A")
    ),
    *(
        ("", piece)
        for piece in ("a\n", "a\n\n", "a\tb\n", "|", "| a ", "| a | b |\n", "a   b\n", "a   b\n\nc.\n", "- ")
    ),
    *(("", piece) for piece in ("A....5V ", "A....5V to\n", "A....(\n", "QX100/", "QX100, ", "# QX100 Rev 1\n", "Aa ")),
    *(
        ("", piece)
        for piece in ("and so it goes on and on without any end, and\n\n", "a\u0305", "© 2020, ", "| a....5V ")
    ),
    *(("$$", piece) for piece in ("{", "\\frac{", "a ", "\\sqrt")),
    *(("A....", piece) for piece in ("(", "1", "5V to ", "(a) ", "a ", "5V + ")),
    *(("<table>", piece) for piece in ("<td>a", "<tr><td rowspan=9999>a", "<td colspan=60>", "<td ")),
    ("a\t" * 1000 + "a\n", "a\tb\n"),
    ("Max\tMin\n", "QX100\tQX101A\n"),
]


def seconds_to_read(start: str, piece: str, size: int, vocabulary: Vocabulary) -> float:
    data = (start + piece * (size // len(piece)) + (" x$$" if start == "$$" else " x")).encode()
    clean.cache_clear()
    began = time.process_time()
    sheet = Sheet(read_text(data), vocabulary)
    extract_identity(sheet)
    for site in sheet.tables:
        site.table.row_text(0)
    return time.process_time() - began


def main() -> int:
    vocabulary = Vocabulary()
    seconds_to_read("# QX100 Lamp Driver\n", "It runs.\n", SMALL, vocabulary)
    results = []
    for start, piece in SHAPES:
        small, large = (seconds_to_read(start, piece, size, vocabulary) for size in (SMALL, SMALL * GROWTH))
        results.append((large / max(small, SHORTEST_TIMING), large, start[:10] + piece))
    results.sort(reverse=True)
    print(f"{len(SHAPES)} shapes at {GROWTH} times the size; the five that grew most:")
    for ratio, seconds, shape in results[:5]:
        print(f"  {ratio:5.1f} times  {seconds:5.2f} s  {shape!r}")
    return int(results[0][0] > MAX_RATIO)


if __name__ == "__main__":
    sys.exit(main())
