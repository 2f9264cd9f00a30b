"""Join the parts into one PDF, with its title blocks, links, bookmarks and attachments."""

import io
from typing import NamedTuple

import pikepdf

from calcs import __version__

from .document import Document
from .fonts import share_fonts
from .printer import Part

PAGE_LINK = "page:"
"""A template links to a page of the whole PDF, which it cannot see, as `page:12`."""


class Attachment(NamedTuple):
    name: str
    description: str
    content: bytes


def merge(
    document: Document, parts: list[Part], title_blocks: list[Part], attachments: list[Attachment]
) -> bytes:
    merged = pikepdf.new()
    with merged.open_outline() as outline:
        for part in parts:
            first = len(merged.pages)
            _make_links_direct(part.pdf)
            merged.pages.extend(part.pdf.pages)
            for mark in part.marks:
                item = pikepdf.OutlineItem(mark.label, first + mark.page, "XYZ", left=0, top=round(mark.top))
                (outline.root if mark.level == 1 else outline.root[-1].children).append(item)
        for item in outline.root:
            item.is_closed = len(document.entries) > 1
    _link_pages(merged)
    blocks = [page for part in title_blocks for page in part.pdf.pages]
    for page, block in zip(merged.pages, blocks, strict=True):
        page.add_overlay(block, None)
    share_fonts(merged)
    for name, description, content in attachments:
        merged.attachments[name] = pikepdf.AttachedFileSpec(
            merged,
            content,
            description=description,
            filename=name,
            mime_type="application/json",
            creation_date="",
            mod_date="",
        )
    merged.Root.PageMode = pikepdf.Name.UseOutlines
    merged.Root.Lang = "en"
    merged.docinfo["/Title"] = document.title
    merged.docinfo["/Author"] = document.block.firm
    merged.docinfo["/Creator"] = f"Wallcalc {__version__}"
    output = io.BytesIO()
    merged.save(output, min_version="1.7")
    return output.getvalue()


def _links(pdf: pikepdf.Pdf) -> list[pikepdf.Object]:
    return [link for page in pdf.pages for link in page.obj.get("/Annots", pikepdf.Array()).as_list()]


def _make_links_direct(pdf: pikepdf.Pdf) -> None:
    """Links go by name, and names are left behind when pages are copied."""
    if "/Names" not in pdf.Root or "/Dests" not in pdf.Root.Names:
        return
    targets = pikepdf.NameTree(pdf.Root.Names.Dests)
    for link in _links(pdf):
        if "/Dest" in link:
            link.Dest = targets[str(link.Dest)]


def _link_pages(pdf: pikepdf.Pdf) -> None:
    for link in _links(pdf):
        address = str(link.A.URI) if "/A" in link else ""
        if address.startswith(PAGE_LINK):
            page = pdf.pages[int(address.removeprefix(PAGE_LINK)) - 1]
            link.Dest = pikepdf.Array([page.obj, pikepdf.Name.XYZ, 0, page.mediabox[3], 0])
            del link.A
