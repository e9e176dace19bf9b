import pytest
from reportlab.lib.pdfencrypt import StandardEncryption

from chipsheet.cli.main import main
from chipsheet.read import pdf, read_document
from chipsheet.read.document import UnreadableError
from pdf_pages import HEADER, VOCABULARY, Pages, figures

ROWS = [
    HEADER,
    ["Supply current", "I_{Q}", "", "", "2", "3", "mA"],
    ["Output current", "I_{O}", "", "150", "", "", "mA"],
]


def sheet(**options):
    return Pages(**options).heading("Electrical Characteristics").table(ROWS)


def reason(data):
    with pytest.raises(UnreadableError) as error:
        read_document(data, "sheet.PDF", VOCABULARY)
    return str(error.value)


def test_an_owner_password_does_not_stop_reading():
    pages = sheet(encrypt=StandardEncryption("", "owner", canCopy=0))
    assert figures(pages.specs())[0] == (None, 0.002, 0.003, "A")


def test_a_locked_file_says_so():
    assert "locked" in reason(sheet(encrypt="secret").data())


def test_a_scan_says_so():
    pages = Pages()
    pages.shade(50, 100, 550, 700)
    assert "scan" in reason(pages.data())


def test_a_scan_with_hidden_recognised_text_says_so():
    pages = Pages()
    pages.canvas.addLiteral("3 Tr")
    pages.heading("Electrical Characteristics").table(ROWS * 4)
    assert "OCR" in reason(pages.data())


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: data[: len(data) // 2], "cut off"),
        (lambda data: b"<!DOCTYPE html><html>Sign in</html>", "web page"),
        (lambda data: b"%PDF-1.4\nnothing\n%%EOF", "damaged"),
    ],
)
def test_broken_files_are_rejected_with_their_cause(damage, cause):
    assert cause in reason(damage(sheet().data()))


def test_too_many_pages_are_refused_before_any_is_read(monkeypatch):
    monkeypatch.setattr(pdf, "MAX_PAGES", 1)
    pages = sheet()
    pages.new_page()
    pages.lines("More text")
    assert "2 pages" in reason(pages.data())


def test_inspect_draws_the_page_and_lists_its_readings(tmp_path, capsys):
    path, picture = tmp_path / "sheet.pdf", tmp_path / "page.png"
    path.write_bytes(sheet().data())
    assert main(["inspect", str(path), "--page", "1", "-o", str(picture), "-w", str(tmp_path)]) == 0
    assert "- / 0.002 / 0.003 A  quiescent_current" in capsys.readouterr().out
    assert picture.read_bytes().startswith(b"\x89PNG")


def test_inspect_names_a_page_that_is_not_there(tmp_path, capsys):
    path = tmp_path / "sheet.pdf"
    path.write_bytes(sheet().data())
    assert main(["inspect", str(path), "--page", "9", "-w", str(tmp_path)]) == 2
    assert "sheet.pdf: there is no page 9" in capsys.readouterr().err
