"""Make the PDF of a Document.

Sheets are laid out one at a time, which bounds memory, and the title blocks are laid over them at the end,
when the page count is known.
"""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path

from django.utils.safestring import mark_safe
from django.utils.text import slugify

from calcs.sheet import render_html

from .abridge import abridged
from .document import Document, Entry
from .front import front_matter
from .merge import Attachment, merge
from .printer import Part, Printer
from .reuse import reused

Progress = Callable[[int, int], None]
"""Called with the steps done and the steps in all."""

BLOCKS_AT_ONCE = 200


def render_pdf(
    document: Document, progress: Progress = lambda done, steps: None, kept: Path | None = None
) -> bytes:
    """`kept` is a folder in which to keep laid-out sheets for another time."""
    steps = len(document.entries) + 2
    progress(0, steps)
    printer = Printer()
    logo = printer.picture(document.logo, "The firm's logo")
    parts, attachments = [], []
    for number, entry in enumerate(document.entries, 1):
        attachment = _attachment(number, entry)
        attachments += [attachment] if attachment else []
        parts.append(_sheet(printer, entry, attachment, kept))
        progress(number, steps)
    alive = partial(progress, steps - 2, steps)
    front = front_matter(printer, document, parts, logo, alive) if document.cover else []
    if document.comments:
        parts.append(printer.part("Comment log", "pdf/comments.html", comments=document.comments))
    parts = front + parts
    progress(steps - 1, steps)

    pages = list(enumerate((part.subject for part in parts for _ in range(part.length)), 1))
    blocks = []
    for first in range(0, len(pages), BLOCKS_AT_ONCE):
        if first:
            # A long package takes a while here, and a renderer that is silent for long is stopped.
            progress(steps - 1, steps)
        some = pages[first : first + BLOCKS_AT_ONCE]
        blocks.append(
            printer.part(
                "", "pdf/title_blocks.html", document=document, logo=logo, pages=some, total=len(pages)
            )
        )
    content = merge(document, parts, blocks, attachments)
    progress(steps, steps)
    return content


def _attachment(number: int, entry: Entry) -> Attachment | None:
    if entry.calculation is None:
        return None
    words = slugify(entry.sheet.title)[:60].strip("-_") or "sheet"
    content = json.dumps(entry.calculation, indent=2, ensure_ascii=False) + "\n"
    return Attachment(
        f"{number:03}-{words}.json", f"Calculation file of {entry.sheet.title}", content.encode()
    )


def _sheet(printer: Printer, entry: Entry, attachment: Attachment | None, kept: Path | None) -> Part:
    sheet = entry.sheet if entry.in_full else abridged(entry.sheet, attachment.name if attachment else "")
    notes = [
        (note, printer.picture(note.image, f"The picture in note {number} of “{sheet.title}”"))
        for number, note in enumerate(entry.notes, 1)
    ]
    body = mark_safe(render_html(sheet))
    words = json.dumps([body, [(note.text, note.author, picture) for note, picture in notes]])
    lay_out = partial(printer.well_ended, sheet.title, "pdf/sheet.html", body=body, notes=notes)
    return reused(kept, sheet.title, words, lay_out)
