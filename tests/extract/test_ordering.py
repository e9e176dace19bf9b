import pytest

from chipsheet.facts.package import OrderNumber, Package
from grids import extracted, grid


def orders(sheet):
    return [(row.order_number, row.package) for row in sheet.extraction.of(OrderNumber)]


def test_all_columns():
    table = (
        "Part Number | Temp Range | Pin-Package | Top Mark | Shipping\n"
        "XQ4410 ETE+T* | -40°C to +85°C | 16 TQFN-EP | AFQ | 2500/reel"
    )
    (row,) = extracted(grid(table)).extraction.of(OrderNumber)
    assert (row.order_number, row.package, row.marking) == ("XQ4410ETE+T", "TQFN-16", "AFQ")
    assert (row.temperature_range, row.packing) == ("-40°C to +85°C", "2500/reel")


@pytest.mark.parametrize(
    "blocks",
    [
        [grid("Product | Order Number | Package\nXQ4410 | XQ4410A | SO-8\n^ | XQ4410B | DFN-6")],
        [grid("Part Number | Package\nXQ4410A¶XQ4410B | SO-8¶DFN-6")],
        [grid("Orderable Device | Package Type | Pins\nXQ4410A | SOIC | 8\nXQ4410B | DFN | 6")],
        [grid("订购型号 | 封装形式\nXQ4410A | SOP8\nXQ4410B | DFN2x2-6")],
        [grid("Model | Package\nXQ4410A | SO-8"), grid("XQ4410B | DFN-6")],
        [
            "SO-8 marks",
            grid("Part No. | Marking\nXQ4410A | KA"),
            "DFN-6 marks",
            grid("Part No. | Marking\nXQ4410B | KB"),
        ],
    ],
)
def test_shapes(blocks):
    assert orders(extracted(*blocks)) == [("XQ4410A", "SOIC-8"), ("XQ4410B", "DFN-6")]


def test_a_summary_gives_the_body_size_but_no_order_number():
    sheet = extracted(grid("Part Number | Package | Body Size (nom)\nXQ4410 | SOT-23 (6) | 2.90 mm × 1.60 mm"))
    assert orders(sheet) == []
    assert [(row.package, row.length_mm, row.width_mm) for row in sheet.extraction.of(Package)] == [
        ("SOT-23-6", 2.9, 1.6)
    ]


def test_another_makers_parts_are_not_order_numbers():
    sheet = extracted("# Suitable diodes", grid("Part Number | Package\nZD0520L | SOD-123"))
    assert (orders(sheet), sheet.tables[0].kind) == ([], None)
