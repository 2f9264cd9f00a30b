"""Rows of cells, whatever file they came from, and what one cell holds."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

Row = Sequence[object]

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))
_ERROR = re.compile(r"#(?:[^\W\d][\w/¡¿ ]*[!?]|¡.+!|¿.+\?|N/[ADB]|NV|##+)|Err:\d+", re.IGNORECASE)


class Sheet(NamedTuple):
    name: str
    rows: Callable[[], Iterator[tuple[int, Row]]]  # numbered, without the blank ones; starts afresh each call
    delimiter: str = ""  # of a text file


@lru_cache(maxsize=8192, typed=True)
def label(cell: object) -> str:
    """A name as a person reads it: the number 1.0 is "1"."""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    text = " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())
    return text[:-2] if text.endswith(".0") and text[:-2].isdecimal() else text


def squashed(text: str) -> str:
    """Letters and digits alone, so that "Output Case", "OutputCase" and "output_case" are one."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def is_error(text: str) -> bool:
    """#REF! and its kin in any of Excel's languages, but not a name such as "#1"."""
    return text.startswith(("#", "Err:")) and _ERROR.fullmatch(text) is not None


def cell_at(row: Row, index: int | None) -> object:
    return row[index] if index is not None and index < len(row) else ""
