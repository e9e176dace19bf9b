from chipsheet.read.document import Table
from chipsheet.read.text import read_text


def outline(source):
    blocks = read_text(source.encode()).blocks
    return [(type(block).__name__, block.place.line, block.text) for block in blocks if not isinstance(block, Table)]


def test_unmarked_headings_in_plain_text():
    source = (
        "FEATURES\n\n- Small Size\n- Quiet\n\nDimming by pulses\n\nEach pulse is one step.\n\nNote:\n\nFigure 1. Steps"
    )
    assert outline(source) == [
        ("Heading", 1, "FEATURES"),
        ("Paragraph", 3, "Small Size"),
        ("Paragraph", 4, "Quiet"),
        ("Heading", 6, "Dimming by pulses"),
        ("Paragraph", 8, "Each pulse is one step."),
        ("Paragraph", 10, "Note:"),
        ("Paragraph", 12, "Figure 1. Steps"),
    ]


def test_underlined_bold_and_tightly_set_headings():
    source = "Timing\n======\n\n**Soft start**\n\nGENERAL DESCRIPTION\nIt drives two\nlamps."
    assert [(kind, text) for kind, _, text in outline(source)] == [
        ("Heading", "Timing"),
        ("Heading", "Soft start"),
        ("Heading", "GENERAL DESCRIPTION"),
        ("Paragraph", "It drives two lamps."),
    ]


def test_short_lines_are_no_headings_where_headings_are_marked():
    assert outline("# A part\n# Features\n# Uses\n\nSmart Phones")[-1] == ("Paragraph", 5, "Smart Phones")


def test_a_sentence_split_by_a_figure_and_a_page_break_is_rejoined():
    source = "Every rising edge lowers the current, and the\n\nFigure 2. Edges\n\n# Page 4\n\ncounter wraps after 16."
    assert outline(source) == [
        ("Paragraph", 1, "Every rising edge lowers the current, and the counter wraps after 16."),
        ("Paragraph", 3, "Figure 2. Edges"),
    ]


def test_running_heads_and_feet_become_furniture():
    pages = (
        f"## QX4410 Lamp Driver\n\n## Part {name}\n\nwww.quillon.com | {page}\n\n" for page, name in enumerate("ABC", 1)
    )
    document = read_text("".join(pages).encode())
    assert [block.text for block in document.blocks] == ["QX4410 Lamp Driver", "Part A", "Part B", "Part C"]
    assert {"QX4410 Lamp Driver", "www.quillon.com | 1"} <= {line.text for line in document.furniture}


def test_hidden_text_is_dropped_and_lines_still_count():
    source = "<!-- one\ntwo -->\n<script>\nrun()\n</script>\n$$\nI = \\frac{V}{R}\n$$\n"
    assert outline(source) == [("Paragraph", 6, "I = V/R")]
