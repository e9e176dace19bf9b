import pytest

import chipsheet
from workspaces import CHECKOUT, built_checkout

QUERIES = CHECKOUT / "warehouse" / "queries"


def column(rows, name):
    return {row["part"]: row[name] for row in rows}


def pick(rows, part, *names):
    return [tuple(row[name] for name in names) for row in rows if row["part"] == part]


EXPECTED = {
    "contradictions": lambda rows: len(column(rows, "rule")) >= 4 and all(row["place"] for row in rows),
    "logic_margins": lambda rows: [row["part"] for row in rows if row["high_margin_v"] < 0] == ["SE3362"],
    "nearest_setting": lambda rows: pick(rows, "W-5636", "current_ma", "pulses") == [(12, 11)],
    "one_cell_drivers": lambda rows: len(rows) == 5 and rows[-1]["part"] == "EUP2796",
    "pinouts": lambda rows: len(rows) == 16 and (rows[15]["W-5636"], rows[15]["EUP2796"]) == ("EN/SET", "C1P"),
    "pulse_timing": lambda rows: ("pulse_low_time", 0.3, 200) in pick(rows, "CAT3616", "parameter", "min_us", "max_us"),
    "quiescent_by_mode": lambda rows: pick(rows, "W-5636", "gain") == [(1,), (1.33,), (1.5,), (2,)],
    "reading_coverage": lambda rows: len(rows) == 5 and all(row["percent_of_rows"] > 80 for row in rows),
    "supply_margin": lambda rows: column(rows, "margin_v")["LC3606"] == 0.5,
    "trace_a_figure": lambda rows: (rows[0]["part"], rows[0]["display"]) == ("SE3362", "170 µA") and rows[0]["line"],
    "typical_only": lambda rows: (
        "quiescent_current" in set(column(rows, "figures")["W-5636"]).difference(column(rows, "figures")["EUP2796"])
    ),
}


@pytest.mark.parametrize("name", sorted({path.stem for path in QUERIES.glob("*.sql")} | EXPECTED.keys()))
def test_query(name):
    text = (QUERIES / f"{name}.sql").read_text(encoding="utf-8")
    assert text.startswith("-- ")
    with chipsheet.connect(built_checkout()) as db:
        cursor = db.execute(text)
        names = [each[0] for each in cursor.description]
        rows = [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]
    assert EXPECTED[name](rows), rows
