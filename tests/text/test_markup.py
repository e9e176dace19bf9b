import pytest

from chipsheet.read.text import read_text
from chipsheet.read.text.markup import clean


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (r"$$I_{LED} = 250 \times \left( \frac{V_{SET}}{R_{SET}} \right)$$", "ILED = 250 × (VSET/RSET)"),
        (r"$\frac{V_{A} - V_{B}}{2 \cdot R_1}$", "(VA - VB)/(2 × R1)"),
        (r"$\frac{\frac{a}{b}}{c}$", "(a/b)/c"),
        (r"$\frac{1}{2 \pi R C}$", "1/(2 πRC)"),
        (r"$2.9\text{V} \leq V_{IN} \leq 4.4\text{V}$", "2.9V ≤ VIN ≤ 4.4V"),
        (r"$0.7 \mu \mathrm{~A}$ at ${ }^{\circ} \mathrm{C}$", "0.7 µA at °C"),
        (r"$\left(V_{D D}=2 \mathrm{~V}\right.$ to $\left.5 \mathrm{~V}\right)$", "(VDD=2 V to 5 V)"),
        (r"$\overline{\text{RST}}$, $\overline{I N T}$", "~{RST}, ~{INT}"),
        (r"$\mathrm{V} / \mu \mathrm{s}$", "V/µs"),
        (r"$Step_No \times 10^{-3}$", "Step_No × 10^{-3}"),
        (r"$\pm 2\%$ in 2mm \times 2mm", "±2% in 2mm × 2mm"),
        ("costs $5 or $7 each", "costs $5 or $7 each"),
        ("V <sub>IN</sub> , I _{LED} and T_D", "VIN, ILED and TD"),
        ("90 <sup>(2)</sup>", "90^{(2)}"),
        ("90 ⁽²⁾", "90 ^{(2)}"),
        ("INT \u0305 \u0305\u0305/SQW", "~{INT}/SQW"),
        ('<span style="text-decoration: overline">CS</span>, O\u0305E\u0305', "~{CS}, ~{OE}"),
        ("**Bold**, *slanted*, `code`, [a link](#here)![](a.png)", "Bold, slanted, code, a link"),
        ("3*3 QFN, 2 * N * R, LED_ and OUT_A_B", "3*3 QFN, 2 * N * R, LED_ and OUT_A_B"),
        (r"LED\_ \*Tin finish\*", "LED_ *Tin finish*"),
        ("1mA<I _{LED} <9mA, A&lt;B&gt;C, R&D", "1mA<ILED <9mA, A<B>C, R&D"),
        ("R SET = 4.7k Ω , T A = -20 ° C, 3 µ A", "RSET = 4.7kΩ, TA = -20 °C, 3 µA"),
        ("5 V DC, a 3 V LDO, 2 V TO 4 V", "5 V DC, a 3 V LDO, 2 V TO 4 V"),
    ],
)
def test_inline_markup(source, text):
    assert clean(source) == text


def text_of(source):
    return " ".join(block.text for block in read_text(source.encode()).blocks)


def test_symbol_font_codes_are_restored_and_unknown_ones_marked():
    assert text_of("It draws 2 \uf06d A through 1 k \uf057 at 20 \uf0b0 C.") == "It draws 2 µA through 1 kΩ at 20 °C."
    assert text_of("It is /uniFB01xed at 3 (cid:7)A or 4 \ue123A.") == "It is fixed at 3 \ufffdA or 4 \ufffdA."


def test_letters_stand_for_signs_only_in_a_document_that_shows_that_font():
    assert text_of("From 0 N C to 70 N C it draws 9 F A, Q 2%.") == "From 0 °C to 70 °C it draws 9 µA, ±2%."
    assert "µ" not in text_of("Write 9 F A to register Q 2.")


def test_a_detached_m_is_micro_only_where_the_document_has_no_other_micro():
    damaged = "It sleeps at 2 m A, wakes in 40 m s, needs 1 m F and runs at 3mA."
    assert text_of(damaged) == "It sleeps at 2 µA, wakes in 40 µs, needs 1 µF and runs at 3mA."
    doubtful = read_text("It leaks 1 µA and runs at 2 m A.".encode())
    assert doubtful.blocks[0].text == "It leaks 1 µA and runs at 2 \ufffdA."
    assert "may be milli or µ" in doubtful.notices[0].message
