"""A text file or a paste, as rows of cells."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from charset_normalizer import from_bytes

from .cells import Row, Sheet
from .headers import MIXED, known_names, missing
from .limits import EXPORT_LESS, MOST_COLUMNS, MOST_ROWS
from .records import Dialogue, Question, TableError, quoted

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_CODE_PAGES = [f"cp{page}" for page in (1252, 1250, 1251, *range(1253, 1259), 874, 932, 949, 950, 850)]
_ENCODINGS = [*_CODE_PAGES, "gb18030", "mac_roman"]
_DELIMITERS = "\t;|,"
_FILLED_LINE = re.compile(r'[^\s,;|"][^\r\n]*')
_NOT_A_TABLE = "This is neither an Excel workbook (.xlsx, .xls) nor a table in text, such as a CSV file."


def text_sheet(content: bytes, dialogue: Dialogue) -> Sheet:
    text = _decoded(content, dialogue).rstrip("\0\x1a").lstrip("\ufeff")
    if "\0" in text:
        raise TableError(_NOT_A_TABLE)
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise TableError("This is an XML or HTML file. Open it in Excel and save it as .xlsx or CSV.")
    many = text.count("\n") + text.count("\r") >= MOST_ROWS
    if many and next(islice(_FILLED_LINE.finditer(text), MOST_ROWS, None), None):
        raise TableError(f"The table has more than {MOST_ROWS:,} rows. {EXPORT_LESS}")
    delimiter = _delimiter(text)
    encoded = text.encode(errors="replace")  # a StringIO would take four bytes a character
    return Sheet("", lambda: _rows(encoded, delimiter), delimiter)


def _decoded(content: bytes, dialogue: Dialogue) -> str:
    if encoding := _marked_encoding(content):
        try:
            return content.decode(encoding)
        except UnicodeError as error:
            raise TableError(f"{_NOT_A_TABLE} If it is {encoding.upper()} text, it is damaged.") from error
    if b"\0" in content.rstrip(b"\0"):
        raise TableError(_NOT_A_TABLE)
    if answer := dialogue.answers.encoding:
        try:
            return content.decode(answer)
        except (ValueError, LookupError) as error:
            raise TableError(f"The file cannot be read as {quoted(answer)}.", [_which(content)]) from error
    try:
        return content.decode()
    except UnicodeDecodeError as error:
        if re.search(rb"\xc3[\x80-\xbf]", content):
            row = content.count(b"\n", 0, error.start) + 1
            cause = (
                f"The file seems to be in UTF-8, but row {row} is not. Retype that row, or give the encoding."
            )
            raise TableError(cause, [_which(content)]) from error
        text = content.decode("cp1252", errors="replace")
    # Western European words have an accent here and there. Other scripts, read as cp1252, have nothing else.
    if re.search(r"\ufffd|[^\0-\x7f\xa0]{3}|[^\0-\x7f\xa0]{2}(?<![A-Za-z]..)(?![A-Za-z])", text):
        raise TableError(
            "The file is not in UTF-8, and does not say what its encoding is.", [_which(content)]
        )
    if letter := re.search(r"[^\W\0-\x7f]", text):
        before = re.split(r"\W", text[max(0, letter.start() - 20) : letter.start()])[-1]
        word = before + re.split(r"\W", text[letter.start() : letter.start() + 20])[0]
        dialogue.warn(
            f"The file is read as Western European text (cp1252). If {quoted(word)} is misspelt, "
            "give its encoding or save it as UTF-8."
        )
    return text


def _marked_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    head = content[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _which(content: bytes) -> Question:
    sample = b"\n".join(islice((line[:500] for line in io.BytesIO(content) if not line.isascii()), 200))
    likely = [match.encoding for match in from_bytes(sample, cp_isolation=_ENCODINGS)]
    choices = list(dict.fromkeys([*likely, *_ENCODINGS, "utf-8"]))
    return Question("encoding", "In which encoding was the file saved?", choices)


def _delimiter(text: str) -> str:
    """The one that makes a header, or else a common one. Commas come last: they also stand in numbers and names."""
    lines = [line[0][:2000] for line in islice(_FILLED_LINE.finditer(text), 2000)]
    for line in lines[:50]:
        for mark in _DELIMITERS:
            if not missing(MIXED, known_names(line.replace('"', "").split(mark))):
                return mark
    counts = {mark: sum(line.count(mark) >= 3 for line in lines) for mark in _DELIMITERS}
    return next(mark for mark, count in counts.items() if 2 * count >= max(counts.values()))


def _rows(encoded: bytes, delimiter: str) -> Iterator[tuple[int, Row]]:
    lines = io.TextIOWrapper(io.BytesIO(encoded), encoding="utf-8", newline="")
    reader = csv.reader(_bounded(lines, delimiter), delimiter=delimiter, skipinitialspace=True)
    first = 1
    try:
        for cells in reader:
            if reader.line_num > first and any(_swallows_rows(cell, delimiter) for cell in cells):
                raise csv.Error
            if any(cells):
                yield first, cells
            first = reader.line_num + 1
    except csv.Error as error:
        raise TableError(f"Row {first} has a quotation mark that is not closed, or a huge cell.") from error


def _bounded(lines: Iterator[str], delimiter: str) -> Iterator[str]:
    for number, line in enumerate(lines, 1):
        if len(line) > MOST_COLUMNS and line.count(delimiter) > MOST_COLUMNS:
            raise TableError(f"Row {number} has more than {MOST_COLUMNS:,} columns.")
        yield line


def _swallows_rows(cell: str, delimiter: str) -> bool:
    return ("\n" in cell or "\r" in cell) and cell.count(delimiter) >= 4
