import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.read.document import Heading, Table
from chipsheet.read.leaders import leader_entries, split_leader_line
from chipsheet.read.text import read_text


def lists_in(source):
    return [b.texts for b in read_text(source.encode()).blocks if isinstance(b, Table) and b.layout == "list"]


@pytest.mark.parametrize(
    ("line", "pieces"),
    [
        ("Supply......-0.3V to +7V", ["Supply", "-0.3V to +7V"]),
        ("Supply ------- -0.3V to 7V", ["Supply", "-0.3V to 7V"]),
        ("Supply . . . . . 7 V", ["Supply", "7 V"]),
        ("Supply……7 V", ["Supply", "7 V"]),
        ("DFN-8 ...... 60 ...... 12 °C/W", ["DFN-8", "60", "12 °C/W"]),
        ("8-Pin DFN (derate above 70°C)...950mW", ["8-Pin DFN (derate above 70°C)", "950mW"]),
        ("......950mW", ["", "950mW"]),
        ("Range 0V...5V", None),
        ("QX100 ... QX105", None),
        ("Supply ......", None),
    ],
)
def test_splitting_a_line(line, pieces):
    assert split_leader_line(line) == pieces


NAMES = st.sampled_from(
    ["Lead Temperature (10s)", "EN, FB to GND", "8-Pin DFN (derate 9mW/°C)", "V+ to V-", "SW Current"]
)
VALUES = st.sampled_from(["-0.3V to +6V", "-0.3V to (VIN + 0.3V)", "+260°C", "±20mA", "Continuous", "1.2A RMS", "7 V"])


@given(
    st.lists(st.tuples(NAMES, VALUES).map(list), min_size=1, max_size=5),
    st.sampled_from(["....", " ..... ", " ----- "]),
)
def test_entries_that_ran_together_come_apart(entries, leader):
    assert leader_entries(" ".join(map(leader.join, entries))) == entries


def test_labels_and_wrapped_values_stay_in_the_list_and_a_section_title_ends_it():
    source = """\
- BOOST to GND ----- -0.3V to
the greater of 6V or VIN
- ESD Rating
Contact ----- 4kV

Operating Conditions

- Supply ----- 3V to 5V
"""
    first, heading, second = read_text(source.encode()).blocks
    assert first.texts == [
        ["BOOST to GND", "-0.3V to the greater of 6V or VIN"],
        ["ESD Rating", ""],
        ["Contact", "4kV"],
    ]
    assert [first.row_place(row).line for row in range(3)] == [1, 3, 4]
    assert (type(heading), second.texts) == (Heading, [["Supply", "3V to 5V"]])


def test_a_list_cut_into_cells_at_random():
    source = """\
| SW to | GND......-0.3V to +20V |
|---|---|
| FB......-0.3V | to +4V |
| Power (derate 9mW/°C) | |
| ......700mW Storage ...... | -55°C to +150°C |
"""
    assert lists_in(source) == [
        [
            ["SW to GND", "-0.3V to +20V"],
            ["FB", "-0.3V to +4V"],
            ["Power (derate 9mW/°C)", "700mW"],
            ["Storage", "-55°C to +150°C"],
        ]
    ]


def test_two_lists_side_by_side_are_read_one_after_the_other():
    source = "| IN....6V | Junction....150°C |\n|--|--|\n| EN....5V | Lead....260°C |\n"
    assert lists_in(source) == [[["IN", "6V"], ["EN", "5V"], ["Junction", "150°C"], ["Lead", "260°C"]]]


def test_a_degree_sign_that_fell_onto_its_own_lines():
    assert lists_in("Storage......-55\n\n°\n\nC to +150°C\n") == [[["Storage", "-55 °C to +150°C"]]]


def test_a_table_of_contents_is_no_list_of_values():
    assert lists_in("\n".join(f"Chapter {name} ...... {page}" for page, name in enumerate("ABCDEF", 1))) == []


@pytest.mark.parametrize(
    "entries",
    [
        "- Supply: -0.3 V to 6 V\n- Load: 90 mA\n- Storage: 150 °C",
        "Supply\n\n-0.3 V to 6 V\n\nLoad\n\n90 mA\n\nStorage\n\n150 °C",
    ],
)
def test_ratings_without_leaders(entries):
    rows = [["Supply", "-0.3 V to 6 V"], ["Load", "90 mA"], ["Storage", "150 °C"]]
    assert lists_in(f"Absolute Maximum Ratings\n\n{entries}") == [rows]
    assert lists_in(f"Features\n\n{entries}") == []


def test_names_and_values_that_came_apart_are_not_paired():
    assert lists_in("## Maximum Ratings\n\nSupply Load Storage\n\n6 V\n\n90 mA\n\n150 °C") == []


def entries_of(*rows):
    lines = [f"|{row}|" for row in rows]
    lines.insert(1, "|---" * (rows[0].count("|") + 1) + "|")
    return [list(entry) for entry in lists_in("\n".join(lines))[0]]


@pytest.mark.parametrize("row", ["SWA, SWB-0.3V to +9V|", "SWA, SWB.-0.3V to +9V|", "SWA, SWB . .|. -0.3V to +9V"])
def test_an_entry_with_no_room_for_its_leader(row):
    assert entries_of("IN ......|7V", row, "EN ......|5V")[1:] == [["SWA, SWB", "-0.3V to +9V"], ["EN", "5V"]]


def test_one_garbled_row_does_not_split_a_list_in_two():
    rows = [f"P{n} to|GND......-0.3V to +{n}V" for n in (3, 4, 5)]
    found = entries_of(*rows, "P6 to GND......6V P7 to|GND......-0.3V to +7V")
    assert found[:3] == [[f"P{n} to GND", f"-0.3V to +{n}V"] for n in (3, 4, 5)]


def test_the_first_name_on_a_line_of_its_own():
    found = lists_in("## Ratings\n\nBoost pin\n\n........9V\n\nFlag pin\n\n........5V\n")
    assert [list(entry) for entry in found[0]] == [["Boost pin", "9V"], ["Flag pin", "5V"]]


@pytest.mark.parametrize(
    ("printed", "read"),
    [("-55 C to +140 C", "-55°C to +140°C"), ("0 C to +70 C", "0°C to +70°C"), ("88 C/W", "88°C/W"), ("2 C", "2 C")],
)
def test_a_lost_degree_sign(printed, read):
    assert entries_of("IN ......|7V", f"Limit ......|{printed}")[1] == ["Limit", read]
