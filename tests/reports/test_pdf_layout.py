"""Where things fall on the page."""

import pytest
from django.utils.safestring import mark_safe

from calcs.sheet import Sheet
from calcs.sheet.record import InputGroup, InputRow
from reports.pdf import front, printer, render
from reports.pdf.document import Discussion, Document, Entry, Note, Remark, Revision, Signature, TitleBlock
from reports.pdf.render import render_pdf
from tests.pages import pdf_pages
from tests.reports.test_pdf import short_sheet
from tests.reports.test_pdf_package import picture

MM = 96 / 25.4


@pytest.fixture
def laid_out(monkeypatch):
    """WeasyPrint's boxes, for each page that is written."""
    pages, write = [], printer._written

    def record(subject, document):
        pages.extend(list(page._page_box.descendants()) for page in document.pages)
        return write(subject, document)

    monkeypatch.setattr(printer, "_written", record)
    return pages


def of_kind(boxes, name):
    return [box for box in boxes if type(box).__name__ == name]


def overlong_document():
    name, essay = "W" * 120, "W" * 300 + " and so on" * 700 + " Finis"
    person = Signature(name=name[:80], registration=name[:30], date="30 Sept 2027")
    sheet = Sheet(name)
    sheet.inputs([InputGroup(title=name, rows=[InputRow(label=name, symbol="", value=name)])])
    sheet.decide("shear", "Shear", False, name, where=name)
    notes = [Note(text=essay, image=picture(4000, 300), author=name), Note(image=picture(300, 4000))]
    remarks = [Remark(author=name, date="1 Feb 2027", text=essay)]
    names = {"project": name, "client": name, "address": name, "firm": name[:80], "job_number": name[:24]}
    return Document(
        title=name,
        block=TitleBlock(**names, revision="AA", calcs_by=person, checked_by=person),
        entries=[Entry(sheet=sheet.finish(), justifications={"shear": essay}, notes=notes, method=name)],
        draft=False,
        cover=True,
        history=[Revision(letter="A", outcome="Issued", calcs_by=person, checked_by=person)] * 2,
        review_note=essay,
        scope=essay,
        firm_details=name * 3,
        logo=picture(100, 900),
        comments=[Discussion(sheet=name, about=name, revision="A", resolved_by=name, remarks=remarks)],
        verify_url=f"https://example.com/{name}",
    )


def test_long_names_long_text_and_large_pictures_stay_inside_the_margins(laid_out):
    assert " ".join(pdf_pages(render_pdf(overlong_document()))).count("Finis") == 5
    for boxes in laid_out:
        foot = (
            40
            if any(box.element is not None and box.element.get("class") == "overlay" for box in boxes)
            else 283
        )
        for box in of_kind(boxes, "TextBox") + of_kind(boxes, "BlockReplacedBox"):
            assert box.content_box_x() + box.width <= 197 * MM
            assert box.content_box_y() + box.height <= (foot + 0.5) * MM


def test_a_package_of_many_sheets_is_numbered_through(monkeypatch):
    monkeypatch.setattr(front, "SHEETS_AT_ONCE", 2)
    monkeypatch.setattr(render, "BLOCKS_AT_ONCE", 3)
    entries = [Entry(sheet=short_sheet(f"W{number}")) for number in (1, 2, 3)]
    pages = pdf_pages(render_pdf(Document(title="Walls", entries=entries, cover=True)))
    assert all(f"Page {number} of 7" in page for number, page in enumerate(pages, 1))
    assert "3 W3 Shear 1.10 FAIL 7" in pages[1]
    assert "3. W3" in pages[3]
    assert "Subject W3" in pages[6]


def test_a_line_is_not_broken_after_its_first_word(laid_out):
    words = "Drift modification factor, with <i>H</i> in m"
    body = "".join(f'<p style="width:{width}px">{words}</p>' for width in range(140, 200))
    printer.Printer().part("", "pdf/sheet.html", body=mark_safe(body))
    texts = [box.text for boxes in laid_out for box in of_kind(boxes, "TextBox")]
    assert sum(text.startswith("Drift modification factor,") for text in texts) == 60


def test_a_last_page_never_holds_only_a_few_lines():
    lengths = set()
    for count in (30, 32, 34):
        sheet = Sheet("W1")
        for number in range(count):
            sheet.assume(f"Assumption {number}.")
        sheet.not_checked("Fire.", "Durability.")
        pages = pdf_pages(render_pdf(Document(title="W1", entries=[Entry(sheet=sheet.finish())])))
        lengths.add(len(pages))
        assert "Assumption" in pages[-1].replace("Assumptions", "")
    assert lengths == {1, 2}
