"""What comes before the sheets: the cover, contents, scope, design basis and summary of checks."""

from collections.abc import Callable
from itertools import accumulate

import qrcode
from django.utils.safestring import mark_safe
from qrcode.image.svg import SvgPathImage

from calcs import __version__

from .document import Document
from .printer import Part, Printer

SHEETS_AT_ONCE = 30
"""The summary of checks is laid out for this many sheets at a time, to bound memory."""


def front_matter(
    printer: Printer, document: Document, sheets: list[Part], logo: str, alive: Callable[[], None]
) -> list[Part]:
    """`alive` is called now and then while a long summary is laid out."""
    code = _qr_code(document.verify_url) if document.verify_url else ""
    cover = printer.part(document.title, "pdf/cover.html", document=document, logo=logo, qr_code=code)
    summary = _summary(printer, document, alive)
    return [cover, _contents(printer, document, cover.length, summary, sheets), *summary]


def _qr_code(url: str) -> str:
    svg: str = qrcode.make(url, image_factory=SvgPathImage).to_string(encoding="unicode")
    return mark_safe(svg)


def _summary(printer: Printer, document: Document, alive: Callable[[], None]) -> list[Part]:
    items = [
        (number, entry.sheet, [(check, entry.justifications.get(check.id)) for check in entry.sheet.checks])
        for number, entry in enumerate(document.entries, 1)
    ]
    parts: list[Part] = []
    for first in range(0, len(items) or 1, SHEETS_AT_ONCE):
        if first:
            alive()
        some, accepted = items[first : first + SHEETS_AT_ONCE], document.block.checked_by
        parts.append(
            printer.part(
                "Summary of checks", "pdf/summary.html", items=some, continued=first > 0, accepted=accepted
            )
        )
    return parts


def _contents(
    printer: Printer, document: Document, before: int, summary: list[Part], sheets: list[Part]
) -> Part:
    """With the scope and design basis. Its own length sets its page numbers, so it is laid out until they settle."""
    entries = document.entries
    length, places = 1, dict.fromkeys(["Scope"] * bool(document.scope) + ["Design basis"], 0)
    for _ in range(4):
        summary_page = before + length + 1
        first_sheet = summary_page + sum(part.length for part in summary)
        *starts, end = accumulate((sheet.length for sheet in sheets), initial=first_sheet)
        part = printer.part(
            document.title,
            "pdf/contents.html",
            document=document,
            opening=[
                *((label, before + 1 + page) for label, page in places.items()),
                ("Summary of checks", summary_page),
            ],
            sheets=list(zip(entries, starts, strict=True)),
            log_page=end,
            standards=list(dict.fromkeys(name for entry in entries for name in entry.sheet.standards)),
            methods=list(
                dict.fromkeys((entry.sheet.subtitle, entry.method) for entry in entries if entry.method)
            ),
            attached=any(entry.calculation is not None for entry in entries),
            version=__version__,
        )
        found = {mark.label: mark.page for mark in part.marks if mark.label in places}
        if (part.length, found) == (length, places):
            return part
        length, places = part.length, found
    raise RuntimeError("The page numbers of the contents did not settle.")
