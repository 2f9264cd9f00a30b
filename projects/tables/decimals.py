"""Numbers written as text, with a decimal point or a decimal comma."""

import math
import re
import unicodedata
from collections.abc import Iterable

from .records import Dialogue, Question, quoted

DECIMAL_MARK = Question("decimal_mark", "Is the decimal mark a point or a comma?", [".", ","])
_SIGNS = str.maketrans("−–‐‑’", "----'", "\ufeff\u200b\u200e\u200f")
_SHORT = {mark: re.compile(rf"-?[0-9]{{1,30}}(?:[{mark}][0-9]+)?").fullmatch for mark in ".,"}
# The commonest forms that only one mark can explain, for speed.
_TELLING = re.compile(r"-?[0-9]+([.,])(?:[0-9]{1,2}|[0-9]{4,})").fullmatch


def _grammar(mark: str, group: str) -> re.Pattern[str]:
    lakhs = r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if group == "," else ""
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?:[{group} '][0-9]{{3}})+{lakhs}"
    return re.compile(rf"[-+]?(?:(?:{whole})(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][-+]?[0-9]+)?")


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


def number(cell: object, mark: str) -> float | None:
    """None for anything but a finite number: a blank, a date, TRUE, "nan", "12 kN"."""
    if isinstance(cell, str):
        if _SHORT[mark](cell):
            return float(cell if mark == "." else cell.replace(",", "."))
        value = _written(cell, mark)
    else:
        value = float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else None
    return value if value is not None and math.isfinite(value) else None


def _written(cell: str, mark: str) -> float | None:
    # Only spaces are folded: folding every character would turn 10³ into 103.
    text = " ".join(cell.translate(_SIGNS).split()).removeprefix("'")
    if not text.isascii():
        text = "".join(unicodedata.normalize("NFKC", c) if "！" <= c <= "～" else c for c in text)
    if text.startswith("(") and text.endswith(")"):
        text = f"-{text[1:-1].strip()}"
    elif text.endswith("-"):
        text = f"-{text[:-1]}"
    if not _GRAMMARS[mark].fullmatch(text):
        return None
    return float(re.sub("[ ',]" if mark == "." else "[ '.]", "", text).replace(",", "."))


def is_number(cell: object) -> bool:
    return number(cell, ".") is not None or number(cell, ",") is not None


def decimal_mark(rows: Iterable[tuple[int, Iterable[object]]], dialogue: Dialogue, known: str = "") -> str:
    """The mark that the numbers prove, or the one `known` from another table, or the answer.

    It is "" if no number depends on it, or if the question is open.
    """
    proofs: dict[str, tuple[int, str]] = {}
    doubtful: tuple[int, str] | None = None
    for row, cells in rows:
        for cell in cells:
            if not isinstance(cell, str):
                continue
            if telling := _TELLING(cell):
                if telling[1] not in proofs:
                    proofs[telling[1]] = row, cell
            elif "." in cell or "," in cell:
                point, comma = number(cell, "."), number(cell, ",")
                if (point is None) != (comma is None):
                    proofs.setdefault("." if comma is None else ",", (row, cell))
                elif point != comma:
                    doubtful = doubtful or (row, cell)

    answer = dialogue.answers.decimal_mark
    shown = " and ".join(f"{quoted(cell)} in row {row}" for row, cell in proofs.values())
    if len(proofs) == 1:
        [mark] = proofs
        if answer in ("", mark):
            return mark
        cause = f'The decimal mark was given as "{answer}", but the table has {shown}.'
    elif answer:
        return answer
    elif proofs:
        cause = f"The table mixes decimal points and decimal commas: {shown}."
    elif doubtful and not known:
        cause = (
            f"{quoted(doubtful[1])} in row {doubtful[0]} may have a decimal mark or a thousands separator, "
            "and no other number shows which."
        )
    else:
        return known
    dialogue.ask(cause, DECIMAL_MARK)
    return ""
