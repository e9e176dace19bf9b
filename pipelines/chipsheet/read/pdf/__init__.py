"""PDF to Document: runs and rules from PDFium, then spans, tables, lists and prose by geometry."""

import pypdfium2
import pypdfium2.raw as pdfium

from chipsheet.read.document import Document, Notice, Place, UnreadableError
from chipsheet.read.pdf.breaks import rejoin_paragraphs
from chipsheet.read.pdf.furniture import split_furniture
from chipsheet.read.pdf.page import PageContent, PageReader
from chipsheet.vocabulary import Vocabulary

MAX_PAGES = 10_000
_PAGES_BETWEEN_REOPENING = 100  # PDFium keeps what it has parsed until the document is closed


def read_pdf(data: bytes, vocabulary: Vocabulary) -> Document:
    source = open_pdf(data)
    try:
        count = len(source)
        if count > MAX_PAGES:
            raise UnreadableError(f"it has {count:,} pages, and the limit is {MAX_PAGES:,}")
        metadata = _metadata(source)
        reader = PageReader(vocabulary)
        pages: list[PageContent] = []
        notices: list[Notice] = []
        for number in range(1, count + 1):
            if number % _PAGES_BETWEEN_REOPENING == 0:
                source.close()
                source = open_pdf(data)
            pages.append(_read_page(source, number, reader, notices))
    finally:
        source.close()
    _require_text(pages)
    blocks, furniture = split_furniture([(page.blocks, page.height) for page in pages])
    return Document("pdf", rejoin_paragraphs(blocks), furniture, notices, count, metadata)


def open_pdf(data: bytes) -> pypdfium2.PdfDocument:
    if b"%PDF-" not in data[:1024]:
        is_html = b"<html" in data[:4096].lower() or b"<!doctype" in data[:4096].lower()
        raise UnreadableError("it is a web page (HTML) saved under a PDF name" if is_html else "it is not a PDF file")
    if b"%%EOF" not in data[-65536:].rstrip(b"\0")[-8192:]:
        raise UnreadableError("the PDF is cut off: its end marker is missing; download it again")
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise UnreadableError("the PDF is locked with a password; save an unlocked copy") from error
        raise UnreadableError("the PDF is damaged and cannot be opened") from error


def _metadata(source: pypdfium2.PdfDocument) -> dict[str, str]:
    try:
        return dict(source.get_metadata_dict(skip_empty=True))
    except UnicodeDecodeError:
        return {}


def _read_page(source: pypdfium2.PdfDocument, number: int, reader: PageReader, notices: list[Notice]) -> PageContent:
    place = Place(number)
    try:
        page = source[number - 1]
    except pypdfium2.PdfiumError:
        notices.append(Notice("page_damaged", "The page is damaged and was not read.", place))
        return PageContent([], 1)
    try:
        content = reader.read(page, number)
    finally:
        page.close()
    if content.is_picture:
        notices.append(Notice("page_without_text", "The page has next to no text; pictures are not read.", place))
    elif content.unknown_glyphs > 0.1 * content.characters:
        notices.append(Notice("font_not_decoded", "Much of the page is in a font that could not be decoded.", place))
    return content


def _require_text(pages: list[PageContent]) -> None:
    characters = sum(page.characters for page in pages)
    # A download site's own last page does not make a scan readable.
    is_scan = all(page.is_sparse for page in pages) and 2 * sum(page.is_picture for page in pages) >= len(pages)
    if is_scan and any(page.hidden_text for page in pages):
        raise UnreadableError("it is a scan: its only text is a hidden OCR layer, whose numbers cannot be trusted")
    if is_scan:
        raise UnreadableError("it is a scan: its pages are pictures without text")
    if sum(page.unknown_glyphs for page in pages) > 0.3 * characters:
        raise UnreadableError("its fonts do not say which characters they draw, so its text cannot be read")
