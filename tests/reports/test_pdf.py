import io

import pytest
from pypdf import PdfReader

from calcs.sheet import Quantity, Sheet, at_most
from calcs.sheet.units import kN
from reports.pdf import child
from reports.pdf.document import Document, Entry, Note, Signature, TitleBlock
from reports.pdf.printer import Printer, StaticOnly
from reports.pdf.render import render_pdf
from tests.pages import pdf_pages


def short_sheet(title):
    sheet = Sheet(title)
    sheet.check("shear", "Shear", at_most(Quantity("V", 11, kN), Quantity("V_u", 10, kN)), primary=True)
    return sheet.finish()


def test_a_package_has_its_front_matter_justifications_and_title_blocks():
    block = TitleBlock(
        firm="<b>Firm</b> & Co",
        project="Ōtautahi library",
        revision="B",
        calcs_by=Signature(name="Demo Engineer", date="1 Feb 2027"),
        checked_by=Signature(name="Demo Reviewer", date="2 Feb 2027"),
    )
    entries = [
        Entry(sheet=short_sheet(name), justifications={"shear": "See <i>S12</i>."}) for name in ("W1", "W2")
    ]
    steps = []
    document = Document(title="Walls", block=block, entries=entries, draft=False, cover=True)
    content = child.render_in_child(document, lambda done, of: steps.append(done / of))

    pages = pdf_pages(content)
    assert steps == [0, 0.25, 0.5, 0.75, 1]
    for number, page in enumerate(pages, 1):
        for part in (
            "<b>Firm</b> & Co",
            "Ōtautahi",
            "Demo Engineer",
            "1 Feb 2027",
            "Demo Reviewer",
            "2 Feb 2027",
        ):
            assert part in page
        assert f"Page {number} of {len(pages)}" in page
        assert "DRAFT" not in page
    assert "See <i>S12</i>." in pages[2]
    assert "Accepted by Demo Reviewer" in pages[2]
    assert "W2 Shear 1.10 FAIL 5" in pages[1]
    assert "Subject W2" in pages[4]
    assert [item.title for item in PdfReader(io.BytesIO(content)).outline if not isinstance(item, list)] == [
        "Cover",
        "Contents",
        "Design basis",
        "Summary of checks",
        "W1",
        "W2",
    ]


def test_what_is_not_issued_is_marked_draft():
    [page] = pdf_pages(render_pdf(Document(title="W1", entries=[Entry(sheet=short_sheet("W1"))])))
    assert "DRAFT" in page


def test_the_renderer_reads_only_the_products_own_files(tmp_path):
    outside = tmp_path / "other.css"
    outside.write_text("")
    with pytest.raises(ValueError, match="not one of Wallcalc's static files"):
        StaticOnly().fetch(outside.as_uri())


def test_a_renderer_that_hangs_is_stopped(monkeypatch):
    monkeypatch.setattr(child, "STEP_SECONDS", 0)
    with pytest.raises(child.RenderError, match="it was stopped"):
        child.render_in_child(Document(title="W1", entries=[]), lambda done, of: None)


def test_only_a_changed_or_damaged_sheet_is_laid_out_again(tmp_path, monkeypatch):
    laid_out, real = [], Printer.well_ended

    def counted(self, subject, template, **context):
        laid_out.append(subject)
        return real(self, subject, template, **context)

    def pages(*names, note=""):
        laid_out.clear()
        entries = [Entry(sheet=short_sheet(name), notes=[Note(text=note)] * bool(note)) for name in names]
        return pdf_pages(render_pdf(Document(title="Walls", entries=entries), kept=tmp_path))

    monkeypatch.setattr(Printer, "well_ended", counted)
    first = pages("W1", "W2")
    assert (pages("W1", "W2"), laid_out) == (first, [])
    assert ("Page 2 of 2" in pages("W3", "W1")[1], laid_out) == (True, ["W3"])
    assert "A note" in pages("W1", note="A note")[0]
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-9])
    assert (pages("W1", "W2"), laid_out) == (first, ["W1", "W2"])
