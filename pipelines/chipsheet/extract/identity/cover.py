"""The places where a document speaks of itself: its opening, its running heads and feet, and its end."""

from functools import cached_property

from chipsheet.read.document import Document, Heading, Paragraph, Table

Text = Heading | Paragraph

_OPENING_BLOCKS = 70
_OPENING_CHARACTERS = 1500  # with less on it, the first page is only a cover sheet
_MAX_OPENING_BLOCKS = 250
_CLOSING_BLOCKS = 25
_LINE_LENGTH = 160
_MAX_FURNITURE = 80
_MAX_TABLES = 60
_MAX_CHARACTERS = 200_000


class Cover:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.texts = [block for block in document.blocks if not isinstance(block, Table)]
        self.tables = [block for block in document.blocks if isinstance(block, Table)]
        self.furniture = list({line.text: line for line in reversed(document.furniture)}.values())[::-1][
            :_MAX_FURNITURE
        ]
        self.closing = self.texts[-_CLOSING_BLOCKS:]

    @cached_property
    def opening(self) -> list[Text]:
        """The first page of a PDF, or about as much of a text."""
        if self.document.format != "pdf":
            return self.texts[:_OPENING_BLOCKS]
        opening: list[Text] = []
        size = 0
        for block in self.texts[:_MAX_OPENING_BLOCKS]:
            is_new_page = opening and block.place.page != opening[-1].place.page
            if is_new_page and (size > _OPENING_CHARACTERS or (block.place.page or 0) > 2):
                break
            opening.append(block)
            size += len(block.text)
        return opening

    @cached_property
    def lines(self) -> list[Text]:
        """What may be a title: the opening's short lines, then the furniture."""
        return [block for block in (*self.opening, *self.furniture) if len(block.text) <= _LINE_LENGTH]

    @cached_property
    def early_tables(self) -> list[Table]:
        return self.tables[:_MAX_TABLES]

    @cached_property
    def upper_text(self) -> str:
        return self.text.upper()

    @cached_property
    def text(self) -> str:
        """The text in one string, for counting mentions; of a very long document, its beginning."""
        texts = [block.text for block in (*self.furniture, *self.texts[:3000])]
        cells = [line.text for table in self.early_tables for cell in table.cells for line in cell.lines]
        return "\n".join(texts)[:_MAX_CHARACTERS] + "\n" + "\n".join(cells)[:_MAX_CHARACTERS]
