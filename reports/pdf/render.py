"""Lay out a Document with WeasyPrint.

Sheets are laid out one at a time, which bounds memory, and the title blocks are laid over them at the end,
when the page count is known.
"""

import io
import mimetypes
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pikepdf
from django.utils.safestring import mark_safe
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from calcs import __version__
from calcs.sheet import SheetRecord, render_html

from .assets import STATIC, fill_template
from .document import Document

Progress = Callable[[int, int], None]
"""Called with the steps done and the steps in all."""


class StaticOnly(URLFetcher):  # type: ignore[misc]
    """Lets the renderer read the product's static files and nothing else."""

    def fetch(self, url: str, headers: Any = None) -> Any:
        parts = urlsplit(url)
        path = Path(url2pathname(parts.path)).resolve()
        if parts.scheme != "file" or not path.is_relative_to(STATIC):
            raise ValueError(f"{url} is not one of Wallcalc's static files.")
        kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})


@dataclass(frozen=True)
class _Part:
    subject: str
    pdf: pikepdf.Pdf
    sections: list[tuple[str, int]]
    """Headings, with the index of the page that each is on."""


class _Printer:
    def __init__(self) -> None:
        self._fetcher, self._fonts = StaticOnly(), FontConfiguration()
        self._styles = [
            CSS(url=(STATIC / "css" / name).as_uri(), url_fetcher=self._fetcher, font_config=self._fonts)
            for name in ("fonts.css", "sheet.css", "pdf.css")
        ]

    def part(self, subject: str, template: str, **context: Any) -> _Part:
        html = fill_template(template, **context)
        laid_out = HTML(string=html, url_fetcher=self._fetcher).render(
            stylesheets=self._styles, font_config=self._fonts
        )
        sections = [
            (label, index)
            for index, page in enumerate(laid_out.pages)
            for level, label, *_ in page.bookmarks
            if level == 2
        ]
        return _Part(subject, pikepdf.open(io.BytesIO(laid_out.write_pdf())), sections)

    def sheet(self, sheet: SheetRecord) -> _Part:
        return self.part(sheet.title, "pdf/sheet.html", body=mark_safe(render_html(sheet)))


def render_pdf(document: Document, progress: Progress = lambda done, steps: None) -> bytes:
    steps = len(document.entries) + 2
    progress(0, steps)
    printer = _Printer()
    parts = []
    for entry in document.entries:
        parts.append(printer.sheet(entry.sheet))
        progress(len(parts), steps)
    if document.cover:
        parts.insert(0, _front_matter(printer, document, parts))
    progress(steps - 1, steps)

    subjects = [part.subject for part in parts for _ in part.pdf.pages]
    blocks = printer.part("", "pdf/title_blocks.html", document=document, subjects=subjects)
    content = _merge(document, parts, blocks.pdf)
    progress(steps, steps)
    return content


def _front_matter(printer: _Printer, document: Document, sheets: list[_Part]) -> _Part:
    """Its own length sets the page numbers in its contents, so it is laid out until that settles."""
    standards = list(dict.fromkeys(name for entry in document.entries for name in entry.sheet.standards))
    length = 2
    for _ in range(3):
        page, contents = length + 1, []
        for entry, part in zip(document.entries, sheets, strict=True):
            checks = [(check, entry.justifications.get(check.id)) for check in entry.sheet.checks]
            contents.append({"sheet": entry.sheet, "page": page, "checks": checks})
            page += len(part.pdf.pages)
        front = printer.part(
            document.title,
            "pdf/front.html",
            document=document,
            contents=contents,
            standards=standards,
            version=__version__,
        )
        if len(front.pdf.pages) == length:
            return front
        length = len(front.pdf.pages)
    raise RuntimeError("The page numbers of the contents did not settle.")


def _merge(document: Document, parts: list[_Part], title_blocks: pikepdf.Pdf) -> bytes:
    merged = pikepdf.new()
    with merged.open_outline() as outline:
        for part in parts:
            first = len(merged.pages)
            _make_links_direct(part.pdf)
            merged.pages.extend(part.pdf.pages)
            item = pikepdf.OutlineItem(part.subject, first)
            item.children.extend(pikepdf.OutlineItem(label, first + page) for label, page in part.sections)
            outline.root.append(item)
    for page, block in zip(merged.pages, title_blocks.pages, strict=True):
        page.add_overlay(block, None)
    merged.docinfo["/Title"] = document.title
    merged.docinfo["/Author"] = document.block.firm
    merged.docinfo["/Creator"] = f"Wallcalc {__version__}"
    output = io.BytesIO()
    merged.save(output)
    return output.getvalue()


def _make_links_direct(pdf: pikepdf.Pdf) -> None:
    """Links go by name, and names are left behind when pages are copied."""
    if "/Names" not in pdf.Root or "/Dests" not in pdf.Root.Names:
        return
    targets = pikepdf.NameTree(pdf.Root.Names.Dests)
    for page in pdf.pages:
        for link in page.obj.get("/Annots", pikepdf.Array()).as_list():
            if "/Dest" in link:
                link.Dest = targets[str(link.Dest)]
