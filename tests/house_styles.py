"""Pin and dimension tables of invented parts, laid out as various vendors lay them out."""

from dataclasses import dataclass

from pdf_pages import Pages

RULINGS = {
    "boxed": {"across": "all", "down": "all"},
    "rows": {"across": "all", "down": "none"},
    "columns": {"across": "header", "down": "all"},
    "open": {"across": "header", "down": "none"},
}
WITH_COLUMNS = ("boxed", "columns")  # a table on its side is found only if rules part its columns


@dataclass
class Style:
    """`text` has a row on each line and `|` between cells; `;` breaks a cell's line."""

    heading: str
    text: str
    widths: list[int]
    expected: set
    headers: int = 1
    above: tuple[str, ...] = ()
    below: tuple[str, ...] = ()
    rulings: tuple[str, ...] = tuple(RULINGS)

    def draw(self, ruling):
        rows = [
            [cell.strip().replace(";", "\n") for cell in line.split("|")] for line in self.text.strip("\n").split("\n")
        ]
        pages = (
            Pages().heading("Features").lines("Supply voltage from 2.5 V to 5.5 V").heading("Absolute Maximum Ratings")
        )
        pages.table([["Parameter", "Min", "Max", "Unit"], ["Supply voltage", "-0.3", "6", "V"]], [170, 50, 50, 50])
        pages.new_page()
        pages.heading(self.heading).lines(*self.above)
        return pages.table(rows, self.widths, headers=self.headers, **RULINGS[ruling]).lines(*self.below)


def _lengths(text: str) -> set:
    """ "A:0.8/0.9/1 e:/0.5/" as (letter, min, nom, max)."""
    rows = (item.split(":") for item in text.split())
    return {(letter, *(float(figure) if figure else None for figure in figures.split("/"))) for letter, figures in rows}


def _pins(**packages: str) -> set:
    """SOIC_8="1:EN 2:GND" as (package, number, name); `any` is a pinout that names no package."""
    return {
        (None if package == "any" else package.replace("_", "-"), *item.split(":"))
        for package, text in packages.items()
        for item in text.split()
    }


_THREE = _lengths("A:0.8/0.9/1 A1:/0.02/0.05 b:0.18/0.25/0.3 D:2.9/3/3.1 e:/0.5/ L:0.3/0.4/0.5")
_TWO = _lengths("A:1.05//1.25 A1:0//0.1 b:0.3//0.5 D:2.82//3.02 e:/0.95/ L:0.3//0.6")

DIMENSIONS = {
    "typical before minimum": Style(
        "Package mechanical data",
        """
Symbol | millimeters | < | < | inches^{(1)} | < | <
^ | Typ | Min | Max | Typ | Min | Max
A | 0.90 | 0.80 | 1.00 | 0.0354 | 0.0315 | 0.0394
A1 | 0.02 | - | 0.05 | 0.0008 | - | 0.0020
b | 0.25 | 0.18 | 0.30 | 0.0098 | 0.0071 | 0.0118
D | 3.00 | 2.90 | 3.10 | 0.1181 | 0.1142 | 0.1220
e | 0.50 | - | - | 0.0197 | - | -
L | 0.40 | 0.30 | 0.50 | 0.0157 | 0.0118 | 0.0197
k | 4° | 0° | 8° | 4° | 0° | 8°
""",
        [60] * 7,
        _THREE,
        2,
        below=("1. Inches are converted from mm.",),
    ),
    "three tiers of headings": Style(
        "DFN8 package information",
        """
Ref. | Dimensions | < | < | < | < | <
^ | Millimeters | < | < | Inches | < | <
^ | Min. | Typ. | Max. | Min. | Typ. | Max.
A | 0.80 | 0.90 | 1.00 | 0.031 | 0.035 | 0.039
A1 | | 0.02 | 0.05 | | 0.001 | 0.002
b | 0.18 | 0.25 | 0.30 | 0.007 | 0.010 | 0.012
D | 2.90 | 3.00 | 3.10 | 0.114 | 0.118 | 0.122
e | | 0.50 | | | 0.020 |
L | 0.30 | 0.40 | 0.50 | 0.012 | 0.016 | 0.020
k | 0 | | 8 | 0 | | 8
""",
        [60] * 7,
        _THREE,
        3,
    ),
    "on its side, maximum over minimum": Style(
        "Package outline",
        """
UNIT | A;max. | A_{1} | b_{p} | D^{(1)} | e | H_{E} | L | w | θ
mm | 1.75 | 0.25;0.10 | 0.49;0.36 | 5.0;4.8 | 1.27 | 6.2;5.8 | 1.05 | 0.25 | 8°;0°
inches | 0.069 | 0.010;0.004 | 0.019;0.014 | 0.20;0.19 | 0.05 | 0.244;0.228 | 0.041 | 0.01 | ^
""",
        [42] * 10,
        _lengths("A://1.75 A1:0.1//0.25 bp:0.36//0.49 D:4.8//5 e:/1.27/ HE:5.8//6.2 L:/1.05/ w:/0.25/"),
        above=("DIMENSIONS (inch dimensions are derived from the original mm dimensions)",),
        rulings=("boxed",),
    ),
    "on its side, a line for each limit": Style(
        "Package outline",
        """
Unit | < | A | A_{1} | b | D | e | L
mm | max;nom;min | 1.00;0.90;0.80 | 0.05;0.02; | 0.30;0.25;0.18 | 3.1;3.0;2.9 | ;0.5; | 0.5;0.4;0.3
""",
        [30, 30, *[38] * 6],
        _THREE,
        above=("Dimensions (mm are the original dimensions)",),
        rulings=WITH_COLUMNS,
    ),
    "on its side, a row for each limit": Style(
        "Package Dimensions",
        """
Symbol | A | A1 | b | D | e | L
Min | 0.80 | - | 0.18 | 2.90 | 0.50 BSC | 0.30
Nom | 0.90 | 0.02 | 0.25 | 3.00 | ^ | 0.40
Max | 1.00 | 0.05 | 0.30 | 3.10 | ^ | 0.50
""",
        [50] * 7,
        _THREE,
        above=("Unit: mm",),
        rulings=WITH_COLUMNS,
    ),
    "names beside the letters": Style(
        "8-Lead Plastic Dual Flat, No Lead Package [DFN]",
        """
Units | < | MILLIMETERS | < | <
Dimension Limits | < | MIN | NOM | MAX
Number of Pins | N | 8 | < | <
Pitch | e | 0.50 BSC | < | <
Overall Height | A | 0.80 | 0.90 | 1.00
Standoff | A1 | – | 0.02 | 0.05
Overall Length | D | 2.90 | 3.00 | 3.10
Contact Width | b | 0.18 | 0.25 | 0.30
Contact Length | L | 0.30 | 0.40 | 0.50
Foot Angle | φ | 0° | – | 8°
""",
        [140, 35, 55, 55, 55],
        _THREE,
        2,
    ),
    "names, inches and millimetres": Style(
        "8-Lead Plastic Small Outline (SOIC)",
        """
Units | < | INCHES* | < | < | MILLIMETERS | < | <
Dimension Limits | < | MIN | NOM | MAX | MIN | NOM | MAX
Number of Pins | n | | 8 | | | 8 |
Pitch | p | | .050 | | | 1.27 |
Overall Height | A | .053 | .061 | .069 | 1.35 | 1.55 | 1.75
Standoff § | A1 | .004 | .007 | .010 | 0.10 | 0.18 | 0.25
Overall Width | E | .228 | .237 | .244 | 5.79 | 6.02 | 6.20
Foot Angle | f | 0 | 4 | 8 | 0 | 4 | 8
Lead Width | B | .013 | .017 | .020 | 0.33 | 0.42 | 0.51
""",
        [130, 35, *[48] * 6],
        _lengths("p:/1.27/ A:1.35/1.55/1.75 A1:0.1/0.18/0.25 E:5.79/6.02/6.2 B:0.33/0.42/0.51"),
        2,
    ),
    "package on top, unit below": Style(
        "Package Outline Dimensions",
        """
U-DFN3030-8 | < | < | <
Dim | Min | Max | Typ
A | 0.80 | 1.00 | 0.90
A1 | -- | 0.05 | 0.02
b | 0.18 | 0.30 | 0.25
D | 2.90 | 3.10 | 3.00
e | -- | -- | 0.50
L | 0.30 | 0.50 | 0.40
All Dimensions in mm | < | < | <
""",
        [40] * 4,
        _THREE,
        2,
    ),
    "a drawing's number below": Style(
        "Package Information",
        """
DIM. | MILLIMETERS | < | INCHES | <
^ | MIN. | MAX. | MIN. | MAX.
A | 1.05 | 1.25 | 0.041 | 0.049
A_{1} | 0 | 0.10 | 0 | 0.004
b | 0.30 | 0.50 | 0.012 | 0.020
D | 2.82 | 3.02 | 0.111 | 0.119
e | 0.95 BSC | < | 0.0374 BSC | <
L | 0.30 | 0.60 | 0.012 | 0.024
q | 0° | 8° | 0° | 8°
ECN: X11-0001-Rev. C, 02-Mar-11;DWG: 1234 | < | < | < | <
""",
        [60] * 5,
        _TWO,
        2,
    ),
    "a lone figure between the limits": Style(
        "Dimensions",
        """
DIM | MILIMETERS | < | INCHES | <
^ | MIN | MAX | MIN | MAX
A | 1.05 | 1.25 | 0.041 | 0.049
A1 | 0.00 | 0.10 | 0.000 | 0.004
b | 0.30 | 0.50 | 0.012 | 0.020
D | 2.82 | 3.02 | 0.111 | 0.119
e | 0.95 | < | 0.037 | <
L | 0.30 | 0.60 | 0.012 | 0.024
""",
        [60] * 5,
        _TWO,
        2,
        below=("Dimension in mm/inches",),
    ),
    "long unit headings": Style(
        "SOT23-5 Package Outline",
        """
Symbol | Dimensions In Millimeters | < | Dimensions In Inches | <
^ | Min | Max | Min | Max
A | 1.050 | 1.250 | 0.041 | 0.049
A1 | 0.000 | 0.100 | 0.000 | 0.004
b | 0.300 | 0.500 | 0.012 | 0.020
D | 2.820 | 3.020 | 0.111 | 0.119
e | 0.950(BSC) | < | 0.037(BSC) | <
L | 0.300 | 0.600 | 0.012 | 0.024
θ | 0° | 8° | 0° | 8°
""",
        [60] * 5,
        _TWO,
        2,
    ),
    "one unit, with dashes": Style(
        "8-pin DFN Outline Dimensions",
        """
Symbol | Dimensions in mm | < | <
^ | Min. | Nom. | Max.
A | 0.80 | 0.90 | 1.00
A1 | — | 0.02 | 0.05
b | 0.18 | 0.25 | 0.30
D | 2.90 | 3.00 | 3.10
e | — | 0.50 BSC | —
L | 0.30 | 0.40 | 0.50
""",
        [60] * 4,
        _THREE,
        2,
    ),
    "reference symbols": Style(
        "Package Drawing",
        """
Reference;Symbol | Dimension in Millimeters | < | <
^ | Min | Nom | Max
D | 2.9 | 3.0 | 3.1
A | 0.8 | 0.9 | 1.0
A_{1} | | 0.02 | 0.05
b | 0.18 | 0.25 | 0.30
e | | 0.5 |
L | 0.3 | 0.4 | 0.5
""",
        [55, 40, 40, 40],
        _THREE,
        2,
    ),
    "a column of notes": Style(
        "Small Outline Transistor Plastic Packages (SOT23-5)",
        """
SYMBOL | INCHES | < | MILLIMETERS | < | NOTES
^ | MIN | MAX | MIN | MAX | ^
A | 0.041 | 0.049 | 1.05 | 1.25 | -
A1 | 0.000 | 0.004 | 0.00 | 0.10 | -
b | 0.012 | 0.020 | 0.30 | 0.50 | 9
D | 0.111 | 0.119 | 2.82 | 3.02 | 3, 4
e | 0.0374 Ref | < | 0.95 Ref | < | -
L | 0.012 | 0.024 | 0.30 | 0.60 | 6
N | 5 | < | 5 | < | 7
""",
        [55] * 6,
        _TWO,
        2,
    ),
    "a column of tolerances": Style(
        "Package Outline Drawing",
        """
SYMBOL | MILLIMETERS | TOLERANCE
A | 1.45 | MAX
A1 | 0.10 | ±0.05
b | 0.40 | ±0.05
D | 2.90 | Basic
e | 0.95 | Basic
L | 0.45 | ±0.10
L1 | 0.60 | Reference
""",
        [60, 80, 80],
        _lengths("A://1.45 A1:0.05/0.1/0.15 b:0.35/0.4/0.45 D:/2.9/ e:/0.95/ L:0.35/0.45/0.55 L1:/0.6/"),
    ),
    "Chinese": Style(
        "封装尺寸",
        """
符号 | 尺寸（毫米） | < | <
^ | 最小值 | 典型值 | 最大值
A | 0.80 | 0.90 | 1.00
A1 | － | 0.02 | 0.05
b | 0.18 | 0.25 | 0.30
D | 2.90 | 3.00 | 3.10
e | 0.50BSC | < | <
L | 0.30 | 0.40 | 0.50
""",
        [60] * 4,
        _THREE,
        2,
    ),
    "Chinese, in two halves": Style(
        "封装信息",
        """
标注 | 最小(mm) | 最大(mm) | 标注 | 最小(mm) | 最大(mm)
A | 1.05 | 1.25 | D | 2.82 | 3.02
A1 | 0.00 | 0.10 | e | 0.95TYP | <
b | 0.30 | 0.50 | L | 0.30 | 0.60
""",
        [58] * 6,
        _TWO,
    ),
    "a short second half": Style(
        "Package Information",
        """
Symbol | Min (mm) | Max (mm) | Symbol | Min (mm) | Max (mm)
A | 1.05 | 1.25 | e | 0.95 BSC | <
A1 | 0.00 | 0.10 | L | 0.30 | 0.60
b | 0.30 | 0.50 | θ | 0° | 8°
D | 2.82 | 3.02 | | |
""",
        [58] * 6,
        _TWO,
    ),
    "ranges and tolerances in one column": Style(
        "Package Dimensions",
        """
Symbol | Dimensions (mm)
A | 1.10 ± 0.15
A1 | 0 ~ 0.10
b | 0.40 +0.10/-0.05
D | 2.8 to 3.0
e | (0.95)
L | 0.20 MIN
""",
        [60, 100],
        _lengths("A:0.95/1.1/1.25 A1:0//0.1 b:0.35/0.4/0.5 D:2.8//3 e:/0.95/ L:0.2//"),
    ),
    "an assembly house's drawing": Style(
        "Package Outline",
        """
DESCRIPTION | < | SYMBOL | MILLIMETER | < | <
^ | < | ^ | MIN | NOM | MAX
TOTAL THICKNESS | < | A | 0.8 | 0.9 | 1
STAND OFF | < | A1 | --- | 0.02 | 0.05
LEAD WIDTH | < | b | 0.18 | 0.25 | 0.3
BODY SIZE | X | D | 2.9 | 3 | 3.1
^ | Y | E | 3 BSC | < | <
LEAD PITCH | < | e | 0.5 BSC | < | <
LEAD LENGTH | < | L | 0.3 | 0.4 | 0.5
""",
        [100, 25, 50, 45, 45, 45],
        _THREE | _lengths("E:/3/"),
        2,
    ),
    "units under the limits": Style(
        "Package Dimensions",
        """
Symbol | Min | < | Max | <
^ | mm | inch | mm | inch
A | 1.05 | 0.041 | 1.25 | 0.049
A1 | 0.00 | 0.000 | 0.10 | 0.004
b | 0.30 | 0.012 | 0.50 | 0.020
D | 2.82 | 0.111 | 3.02 | 0.119
L | 0.30 | 0.012 | 0.60 | 0.024
""",
        [55] * 5,
        _TWO - _lengths("e:/0.95/"),
        2,
    ),
    "a column of units": Style(
        "Package Dimensions",
        """
Symbol | Min | Typ | Max | Unit
A | 0.80 | 0.90 | 1.00 | mm
A1 | | 0.02 | 0.05 | mm
b | 0.18 | 0.25 | 0.30 | mm
D | 2.90 | 3.00 | 3.10 | mm
e | | 0.50 | | mm
L | 0.30 | 0.40 | 0.50 | mm
""",
        [55] * 5,
        _THREE,
    ),
}

_ONE = _pins(any="1:EN 2:GND 3:SW 4:VIN 5:FB")
_BOTH = _pins(SOT_23_5="1:VIN 2:VSS 3:CE 4:NC 5:VOUT", DFN_6="6:VIN 2:VSS 4:CE 3:NC 5:NC 1:VOUT")

PINS = {
    "packages under one heading": Style(
        "PIN ASSIGNMENT",
        """
PIN NUMBER | < | PIN NAME | FUNCTIONS
SOT-23-5 | DFN-6 | ^ | ^
1 | 6 | V_{IN} | Power input
2 | 2 | V_{SS} | Ground
3 | 4 | CE | On and off control
4 | 3, 5 | NC | No connection
5 | 1 | V_{OUT} | Output
""",
        [55, 55, 60, 200],
        _BOTH,
        2,
    ),
    "packages alone as headings": Style(
        "Pin Description",
        """
Name | SOT23-5 | DFN2x2-6 | Description
VIN | 1 | 6 | Supply. Place a capacitor close;to this pin.
VSS | 2 | 2 | Ground
CE | 3 | 4 | Enable. Pull it high to start;the regulator, and low to stop it.;Do not leave it open.
NC | 4 | 3,5 | Not connected
VOUT | 5 | 1 | Output
""",
        [55, 55, 55, 200],
        _BOTH,
    ),
    "pin counts over the packages": Style(
        "PIN DESCRIPTIONS",
        """
5-Lead;SOT-23 | 6-Lead;DFN | Symbol | Description
1 | 6 | V_{IN} | Supply
2 | 2 | V_{SS} | Ground
3 | 4 | CE | Enable
4 | 3, 5 | NC | Not connected
5 | 1 | V_{OUT} | Output
""",
        [55, 55, 55, 200],
        _BOTH,
    ),
    "a package after each heading": Style(
        "Pin configuration",
        """
Pin n°;(SOT23-5) | Pin n°;(DFN6) | Symbol | Name and function
1 | 6 | VIN | Supply
2 | 2 | VSS | Ground
3 | 4 | CE | Enable
4 | 3, 5 | NC | Not connected
5 | 1 | VOUT | Output
""",
        [55, 55, 55, 200],
        _BOTH,
    ),
    "names first, then packages": Style(
        "Pinning information",
        """
Symbol | Pin | < | Type | Description
^ | SOT23-5 | DFN6 | ^ | ^
V_{IN} | 1 | 6 | P | supply
V_{SS} | 2 | 2 | P | ground
CE | 3 | 4 | I | enable
NC | 4 | 3, 5 | - | not connected
V_{OUT} | 5 | 1^{[1]} | O | output
""",
        [55, 55, 55, 40, 200],
        _BOTH,
        2,
    ),
    "a degree sign for number": Style(
        "Pin settings",
        """
N° | Pin | Description
1 | EN | Enable
2 | GND | Ground
3 | SW | Switch node. Keep its track;short and wide.
4 | VIN | Supply
5 | FB | Feedback
""",
        [40, 55, 220],
        _ONE,
    ),
    "names before numbers": Style(
        "Pinout (top view)",
        """
Pin Name | Pin Number | Pin Description
EN | 1 | Enable. Pull it high to start;the converter, and low to stop it.;Do not leave it open.
GND | 2 | Ground
SW | 3 | Switch node. Keep its track;short and wide.
VIN | 4 | Supply
FB | 5 | Feedback
""",
        [58, 58, 220],
        _ONE,
    ),
    "two halves": Style(
        "Pin Descriptions",
        """
Pin No. | Pin Name | Function | Pin No. | Pin Name | Function
1 | EN | Enable | 4 | VIN | Supply
2 | GND | Ground | 5 | FB | Feedback
3 | SW | Switch node | | |
""",
        [45, 55, 110] * 2,
        _ONE,
    ),
    "an equivalent circuit": Style(
        "Terminal Functions",
        """
PIN No. | Terminal;name | I/O | Equivalent;circuit | Function
1 | EN | I | A | Enable
2 | GND | - | B | Ground
3 | SW | O | C | Switch node
4 | VIN | - | B | Supply
5 | FB | I | A | Feedback
""",
        [45, 55, 30, 55, 160],
        _ONE,
    ),
    "groups of pins": Style(
        "Pin Functions",
        """
PIN | < | I/O | DESCRIPTION
NAME | NO. | ^ | ^
POWER | < | < | <
VIN | 4 | P | Supply
GND | 2 | G | Ground
SW | 3 | O | Switch node
CONTROL | < | < | <
EN | 1 | I | Enable
FB | 5 | I | Feedback
""",
        [62, 40, 30, 220],
        _ONE,
        2,
    ),
    "Chinese": Style(
        "引脚定义",
        """
引脚号 | 引脚名称 | 功能描述
1 | EN | 使能
2 | GND | 地
3 | SW | 开关
4 | VIN | 电源
5 | FB | 反馈
""",
        [55, 58, 200],
        _ONE,
    ),
    "Chinese, with packages": Style(
        "管脚描述",
        """
管脚号 | < | 符号 | 引脚说明
SOT23-5 | DFN-6 | ^ | ^
1 | 6 | VIN | 电源
2 | 2 | VSS | 地
3 | 4 | CE | 使能
4 | 3，5 | NC | 空脚
5 | 1 | VOUT | 输出
""",
        [55, 55, 55, 200],
        _BOTH,
        2,
    ),
    "ranges that wrap": Style(
        "Pin Description",
        """
Pin No. | Pin Name | Function
1 | GND | Ground
2~5 | OUT0~OUT3 | Current sinks
6, 7,;8 | NC | Not connected
9, 10 | SDA, SCL | Serial bus
11 | ~{OE} | Output enable
""",
        [50, 70, 200],
        _pins(any="1:GND 2:OUT0 3:OUT1 4:OUT2 5:OUT3 6:NC 7:NC 8:NC 9:SDA 10:SCL 11:OE"),
    ),
    "balls": Style(
        "Bump Descriptions",
        """
Bump | Name | Function
A1 | VIN | Supply
A2 | EN | Enable
B1, B2 | GND | Ground
C1 | SW | Switch node
""",
        [50, 55, 200],
        _pins(any="A1:VIN A2:EN B1:GND B2:GND C1:SW"),
    ),
    "a numbered pad": Style(
        "Functional Pin Description",
        """
Pin No. | Pin Name | Pin Function
1 | EN | Enable
2,;5 (Exposed Pad) | GND | Ground
3 | SW | Switch node
4 | VIN | Supply
""",
        [85, 55, 200],
        _pins(any="1:EN 2:GND 5:GND 3:SW 4:VIN"),
    ),
    "one name over two rows": Style(
        "Pin Description",
        """
Pin | Symbol | Description
1 | EN | Enable
2 | GND | Ground
3 | ^ | ^
4 | VIN | Supply
""",
        [50, 55, 200],
        _pins(any="1:EN 2:GND 3:GND 4:VIN"),
        rulings=("boxed", "rows"),
    ),
}
