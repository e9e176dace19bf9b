import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.read.document import UnreadableError
from chipsheet.read.text import read_text
from chipsheet.read.text.decoding import decode

WESTERN = "Standby\t40 µA\nAmbient\t85 °C ±2\nMaße “typical”\n"
GREEK = "Pull-up\t10 kΩ\nStandby\t≤ 40 μA at 25 °C\n"
CHINESE = "电源电压\t3.3 V\n静态电流\t40 μA\n工作温度\t85 ℃\n"


@pytest.mark.parametrize("text", [WESTERN, GREEK, CHINESE])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gb18030"])
def test_every_way_of_saving_gives_the_same_text(text, newline, encoding):
    assert decode(text.replace("\n", newline).encode(encoding)) == text


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
def test_western_code_pages(encoding):
    assert decode(WESTERN.encode(encoding)) == WESTERN


def test_windows_units_that_are_also_valid_gb18030_stay_units():
    text = "Standby 40 µA at 25 °C"
    assert text.encode("cp1252").decode("gb18030") != text
    assert decode(text.encode("cp1252")) == text


def test_dos_code_page():
    assert decode("40 µA, 10 kΩ, 25 °C".encode("cp437")) == "40 µA, 10 kΩ, 25 °C"


@pytest.mark.parametrize("misread_as", ["cp1252", "latin-1"])
def test_mojibake_is_undone(misread_as):
    once = GREEK.encode().decode(misread_as)
    assert decode(once.encode()) == GREEK
    assert decode(once.encode().decode("latin-1").encode()) == GREEK


def test_a_windows_byte_pasted_into_utf8():
    assert decode(GREEK.encode() + "85 °C".encode("cp1252")) == GREEK + "85 °C"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Напряжение питания 5 В", "cp1251"), ("でんげんの でんあつは 5 V です", "shift_jis")],
)
def test_another_code_page_is_refused_with_its_line(text, encoding):
    with pytest.raises(UnreadableError, match=r"line 2 .* save the file as UTF-8"):
        decode(f"QX4410\n{text}\n".encode(encoding))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04\x14\x00", "ZIP archive or an Office document"),
        (b"\x89PNG\r\n", "PNG picture"),
        (b"{\\rtf1 QX4410}", "RTF"),
        (random.Random(1).randbytes(4000), "binary data"),
        (bytes(500), "binary data"),
    ],
    ids=["zip", "png", "rtf", "noise", "zeros"],
)
def test_files_that_are_not_text_are_named(data, cause):
    with pytest.raises(UnreadableError, match=cause):
        decode(data)


def test_signs_lost_in_saving_are_marked_and_reported():
    document = read_text(GREEK.encode("ascii", "replace"))
    assert document.blocks[0].texts[0] == ["Pull-up", "10 k\ufffd"]
    assert [(notice.rule, notice.place.line) for notice in document.notices] == [("damaged_signs", 1)]


@given(st.binary(max_size=200))
def test_any_bytes_give_storable_text_or_a_clear_error(data):
    try:
        text = decode(data)
    except UnreadableError as error:
        assert "file" in str(error)
    else:
        assert "\r" not in text.encode().decode()


@pytest.mark.parametrize("code_page", ["cp1253", "cp949"])
def test_a_micro_sign_in_another_code_page_is_refused(code_page):
    with pytest.raises(UnreadableError, match="ambiguous"):
        decode("Supply current: 40 μA at 25°C\n".encode(code_page))
