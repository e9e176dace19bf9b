from chipsheet.read.document import Heading, Paragraph, Table
from pdf_pages import Pages

OPENING = "The regulator holds its output steady over the whole range of the supply."


def texts(pages, kind=Paragraph):
    return [block.text for block in pages.document().blocks if isinstance(block, kind)]


def test_two_columns_of_prose_are_read_one_after_the_other():
    pages = Pages()
    for x, side in ((50, "left"), (320, "right")):
        pages.y = 80
        pages.lines(
            f"This paragraph starts in the {side} column of the page and",
            "runs on over a second line before it comes to its end.",
            x=x,
        )
    assert [text.split()[5] for text in texts(pages)] == ["left", "right"]
    assert all(
        text.endswith("page and runs on over a second line before it comes to its end.") for text in texts(pages)
    )


def test_running_feet_are_furniture():
    pages = Pages()
    for number in (1, 2, 3):
        pages.y = 200
        pages.lines(OPENING)
        pages.text(50, 770, f"Example Devices, page {number}")
        pages.new_page()
    document = pages.document()
    assert document.furniture[0].text == "Example Devices, page 1"
    assert not any("Example Devices" in getattr(block, "text", "") for block in document.blocks)


def test_a_sentence_is_rejoined_over_a_page_break_and_a_figure():
    pages = Pages().lines(OPENING, "When the pin is held low for longer than the timeout, the part enters")
    pages.new_page()
    pages.lines("Figure 2. Timing", "", "", "shutdown and forgets its setting.")
    assert texts(pages)[0].endswith("the part enters shutdown and forgets its setting.")


def test_a_stacked_fraction_becomes_one_line():
    pages = Pages().lines(OPENING)
    pages.text(128, 120, "I_{LED} = 400 ×", align="right")
    pages.text(150, 114, "V_{SET}", align="centre")
    pages.rule(131, 117.5, 169, 117.5)
    pages.text(150, 126.5, "R_{1} + R_{2}", align="centre")
    assert "ILED = 400 × (VSET/(R1 + R2))" in texts(pages)


def test_a_large_bullet_does_not_make_a_heading():
    pages = Pages().lines(OPENING).heading("Features")
    pages.text(50, 125, "•", size=14)
    pages.text(58, 125, "Thermal protection")
    assert texts(pages, Heading)[1:] == ["Features"]
    assert "Thermal protection" in texts(pages)


def test_a_page_of_graphs_is_passed_over_without_a_finding():
    pages = Pages()
    for _ in range(3):
        pages.lines(OPENING)
        pages.new_page()
    pages.lines("Current vs Voltage", "Frequency vs Temperature", *(" ".join("0123456789") for _ in range(5)))
    document = pages.document()
    assert not any(block.place.page == 4 for block in document.blocks)
    assert document.notices == []


def tables(pages):
    return [block.texts for block in pages.document().blocks if isinstance(block, Table)]


def test_ratings_after_colons_are_a_list_and_features_are_not():
    pages = Pages().lines(OPENING).heading("Features").lines("• Low supply current: 50uA", "• Dropout: 200mV")
    pages.heading("Absolute Maximum Ratings")
    pages.lines("• Supply (VCC): -0.3V~8V", "• Short circuit: Continuous", "• Ambient temperature: -40", "°C~85°C")
    assert tables(pages) == [
        [["Supply (VCC)", "-0.3V~8V"], ["Short circuit", "Continuous"], ["Ambient temperature", "-40 °C~85°C"]]
    ]
    assert "Dropout: 200mV" in texts(pages)


def test_a_line_too_full_for_leaders_is_an_entry():
    full = ("Storage Temperature Range", "-65°C to 150°C")
    pages = Pages().lines(OPENING).leaders(("Supply", "6V"), full, ("Switch current", "4A"), width=170)
    assert tables(pages) == [[["Supply", "6V"], list(full), ["Switch current", "4A"]]]


def test_a_value_set_a_little_off_its_column_is_an_entry():
    pages = Pages().lines(OPENING).leaders(("Lead temperature", "265°C"), width=230, dots="")
    pages.leaders(*((f"Case {case}", "θJA = 160°C/W") for case in "ABC"), dots="")
    assert tables(pages)[0][0] == ["Lead temperature", "265°C"]


def test_words_hyphenated_in_a_cell_are_made_whole():
    rows = [
        ["Pin", "Description"],
        ["VDD", "Supplies the power con-\nsumed by the low-\nside switch"],
        ["GND", "Ground"],
    ]
    pages = Pages().lines(OPENING).table(rows, widths=[70, 130])
    assert tables(pages)[0][1][1] == "Supplies the power consumed by the low-side switch"
