"""Lay out one part of a PDF with WeasyPrint."""

import hashlib
import io
import mimetypes
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pikepdf
from PIL import Image, ImageFile
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from .assets import STATIC, fill_template

PX_PER_MM = 96 / 25.4
PT_PER_PX = 72 / 96
STRANDED_MM = 40 + 25
"""A last page that ends above this line, 25 mm below its top margin, holds too little."""

# Importing WeasyPrint turns this on for the whole process, and a picture that is cut short would print in part.
ImageFile.LOAD_TRUNCATED_IMAGES = False


class StaticOnly(URLFetcher):  # type: ignore[misc]
    """Lets the renderer read the product's static files and the document's pictures, and nothing else."""

    def __init__(self) -> None:
        super().__init__(fail_on_errors=True)
        self.pictures: dict[str, bytes] = {}

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url in self.pictures:
            return URLFetcherResponse(url, self.pictures[url])
        parts = urlsplit(url)
        path = Path(url2pathname(parts.path)).resolve()
        if parts.scheme != "file" or parts.netloc or not path.is_relative_to(STATIC):
            raise ValueError(f"{url} is not one of Wallcalc's static files.")
        kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})


class Mark(NamedTuple):
    """A heading, for a bookmark."""

    level: int
    label: str
    page: int
    """Counted from 0 within its part."""
    top: float
    """Points above the foot of the page."""


@dataclass(frozen=True)
class Part:
    subject: str
    pdf: pikepdf.Pdf
    marks: list[Mark]

    @property
    def length(self) -> int:
        return len(self.pdf.pages)


class Printer:
    def __init__(self) -> None:
        self._fetcher, self._fonts = StaticOnly(), FontConfiguration()
        self._styles = [
            CSS(url=(STATIC / "css" / name).as_uri(), url_fetcher=self._fetcher, font_config=self._fonts)
            for name in ("fonts.css", "sheet.css", "pdf.css")
        ]

    def picture(self, content: bytes | None, name: str) -> str:
        """The address at which a template finds a picture. `name` is for the error if it cannot be read."""
        if content is None:
            return ""
        url = f"picture:{hashlib.sha256(content).hexdigest()}"
        try:
            with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
                image.load()
                if image.mode.startswith("I"):
                    # WeasyPrint does not scale 16-bit greys.
                    eight_bit = io.BytesIO()
                    image.point(lambda grey: grey / 257).convert("L").save(eight_bit, "PNG")
                    content = eight_bit.getvalue()
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
            raise ValueError(f"{name} is not a PNG or JPEG that can be read.") from error
        self._fetcher.pictures[url] = content
        return url

    def part(self, subject: str, template: str, **context: Any) -> Part:
        return _written(subject, self._lay_out(template, context))

    def well_ended(self, subject: str, template: str, **context: Any) -> Part:
        """A part whose last page holds more than a few lines.

        Stranded lines are drawn back by setting the part a little closer, or else are given company.
        """
        for fit in ("", "close", "gathered"):
            laid_out = self._lay_out(template, {**context, "fit": fit})
            if len(laid_out.pages) == 1 or laid_out.pages[-1].anchors["end"][1] > STRANDED_MM * PX_PER_MM:
                break
        return _written(subject, laid_out)

    def _lay_out(self, template: str, context: dict[str, Any]) -> Any:
        html = _spaces_apart(fill_template(template, **context))
        images: dict[str, Any] = {}
        laid_out = HTML(string=html, url_fetcher=self._fetcher).render(
            stylesheets=self._styles, font_config=self._fonts, cache=images
        )
        # WeasyPrint only logs a picture that it cannot use, and carries on without it.
        if any(images.get(url) is None for url in re.findall(r'<img src="([^"]*)"', html)):
            raise ValueError("A picture could not be placed in the PDF.")
        return laid_out


def _spaces_apart(html: str) -> str:
    """Give the space before a symbol or other inline element a box of its own.

    When a run of text ends in a space, and its words fit the line but that space does not, WeasyPrint breaks
    the run after its first word.
    """
    return re.sub(r'(?<=[^\s>]) (?=<(?:i>|b>|small>|span class="verdict))', "<span> </span>", html)


def _written(subject: str, laid_out: Any) -> Part:
    marks = [
        Mark(level, label, index, (page.height - y) * PT_PER_PX)
        for index, page in enumerate(laid_out.pages)
        for level, label, (_, y), _ in page.bookmarks
    ]
    return Part(subject, pikepdf.open(io.BytesIO(laid_out.write_pdf())), marks)
