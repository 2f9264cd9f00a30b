"""What an issued package shows, links to and carries."""

import io
import json
import re

import pikepdf
import pytest
from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfReader

from calcs import __version__
from calcs.examples import holmes, masonry
from calcs.methods import calculate
from calcs.sheet.record import Line
from config.cli import main
from reports.pdf.abridge import abridged
from reports.pdf.document import Discussion, Document, Entry, Note, Remark, Signature, TitleBlock
from reports.pdf.render import render_pdf
from tests.pages import pdf_pages
from tests.reports.test_pdf import short_sheet

MARKUP = '<img src="a.png"> & <b>{{ x }}</b>'
URL = "https://calcs.example.com/verify/abc/?a=1&b=2"
CALCULATION = masonry.EXAMPLES[0].calculation() | {"title": "../Pātū <b>1"}


def picture(width, height, kind="PNG"):
    content = io.BytesIO()
    Image.linear_gradient("L").resize((width, height)).save(content, kind)
    return content.getvalue()


@pytest.fixture(scope="module")
def issue():
    sheet = calculate(CALCULATION)
    notes = [Note(text=f"Noted {MARKUP}", image=picture(30, 20, "JPEG"), author="Demo Engineer")]
    remark = Remark(author="Demo Reviewer", date="2 Feb 2027", text=f"Asked {MARKUP}")
    return render_pdf(
        Document(
            title="Walls",
            block=TitleBlock(
                firm="Demo Firm", checked_by=Signature(name="Demo Reviewer", registration="R-42")
            ),
            entries=[
                Entry(sheet=sheet, calculation=CALCULATION, method="racking, version 7", in_full=False),
                Entry(sheet=short_sheet(sheet.title), calculation=CALCULATION, notes=notes),
                Entry(sheet=short_sheet("Ж Qz")),
            ],
            draft=False,
            cover=True,
            scope=f"Covers {MARKUP}" + "\nAnother line." * 60,
            firm_details=f"Office {MARKUP}",
            logo=picture(40, 10),
            comments=[Discussion(sheet="W1", about="Length", revision="A", resolved_by="", remarks=[remark])],
            digest="0f" * 32,
            verify_url=URL,
        )
    )


def test_every_field_is_printed_as_text(issue):
    pages = pdf_pages(issue)
    for words in (f"Office {MARKUP}", "R-42", URL, "0f" * 32, "not a producer statement"):
        assert words in pages[0]
    assert f"Covers {MARKUP}" in pages[1]
    for words in ("racking, version 7", f"Wallcalc {__version__}", "AS 3700-2001"):
        assert words in pages[2]
    assert f"Engineer's notes Note 1, by Demo Engineer Noted {MARKUP}" in pages[-3]
    assert f"Open. Demo Reviewer, 2 Feb 2027 Asked {MARKUP}" in pages[-1]
    assert all("Demo Firm" in page for page in pages)
    sizes = [{image.image.size for image in page.images} for page in PdfReader(io.BytesIO(issue)).pages]
    assert all((40, 10) in found for found in sizes)
    assert (30, 20) in sizes[-3]
    assert pikepdf.open(io.BytesIO(issue)).check_pdf_syntax() == []


def test_a_draft_offers_no_verification():
    document = Document(title="Walls", entries=[], cover=True, digest="0f" * 32, verify_url=URL)
    text = " ".join(pdf_pages(render_pdf(document)))
    assert "example.com" not in text and "0f0f" not in text and "Comment log" not in text


def test_contents_and_bookmarks_lead_to_their_pages(issue):
    pages, reader = pdf_pages(issue), PdfReader(io.BytesIO(issue))
    marks = [
        (mark.title, reader.get_destination_page_number(mark)) for mark in reader.outline if "/Title" in mark
    ]
    title = CALCULATION["title"]
    listed = ["Scope", "Design basis", "Summary of checks", title, title, "Ж Qz", "Comment log"]
    assert [label for label, _ in marks] == ["Cover", "Contents", *listed]
    assert all(label in pages[page] for label, page in marks[1:])
    sections = [mark.title for group in reader.outline if isinstance(group, list) for mark in group]
    assert {"Sign-off", "1. Scope", "Engineer's notes"} <= set(sections)

    pdf = pikepdf.open(io.BytesIO(issue))
    targets = [pikepdf.Page(link.Dest[0]).index for link in pdf.pages[1].Annots]
    assert set(targets) == {page for _, page in marks[2:]}
    assert "Scope 2 Design basis 3 Summary of checks 4" in pages[1]
    assert f"Comment log {len(pages)}" in pages[1]
    assert {str(link.A.URI) for link in pdf.pages[0].Annots} == {URL}
    assert {pikepdf.Page(link.Dest[0]).index for link in pdf.pages[-2].Annots} == {len(pages) - 2}


def test_an_attached_file_reproduces_its_sheet_and_is_attached_again(issue, tmp_path, capsys):
    attached = PdfReader(io.BytesIO(issue)).attachments
    assert list(attached) == ["001-patu-b1.json", "002-patu-b1.json"]
    assert "attached calculation file, 001-patu-b1.json" in " ".join(pdf_pages(issue)).replace("- ", "-")
    file, again = tmp_path / "extracted.json", tmp_path / "again.pdf"
    file.write_bytes(attached["001-patu-b1.json"][0])
    main(["calc", str(file), "--json", "--pdf", str(again)])
    assert json.loads(capsys.readouterr().out) == calculate(CALCULATION).result()
    assert json.loads(PdfReader(again).attachments["001-patu-b1.json"][0]) == CALCULATION


def test_each_font_is_embedded_once_with_the_glyphs_of_every_part(issue):
    pdf, files = pikepdf.open(io.BytesIO(issue)), {}
    for font in pdf.objects:
        if isinstance(font, pikepdf.Dictionary) and "/ToUnicode" in font and "STIX" in str(font.BaseFont):
            file = font.DescendantFonts[0].FontDescriptor.FontFile2
            assert files.setdefault(str(font.BaseFont), file.objgen) == file.objgen
            face = TTFont(io.BytesIO(file.read_bytes()))
            for glyph, code in re.findall(r"<(\w{4})> <(\w{4})>", font.ToUnicode.read_bytes().decode())[1:]:
                outline = face["glyf"][face.getGlyphName(int(glyph, 16))]
                assert outline.numberOfContours or chr(int(code, 16)).isspace()
    assert len(files) >= 3


def test_a_summary_keeps_all_but_the_working():
    full = calculate(holmes.EXAMPLE.calculation())
    short = abridged(full, "001-wall.json")
    for kind in ("inputs", "warning", "check", "conclusion", "list"):
        wanted = [block for block in full.blocks if block.type == kind]
        assert wanted and [block for block in short.blocks if block.type == kind] == wanted
    assert not any(isinstance(block, Line) for block in short.blocks)
    assert short.blocks[1:3] == full.blocks[:2]
    captions = [block.caption for block in short.blocks if block.type == "table"]
    assert captions == ["Floor loads and their combinations", "Seismic weight"]
    assert "attached" not in abridged(full, "").blocks[0].text


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b'<svg xmlns="http://www.w3.org/2000/svg"/>',
        picture(9, 9, "GIF"),
        picture(300, 300, "JPEG")[:-200],
    ],
    ids=["empty", "svg", "gif", "cut short"],
)
def test_a_picture_that_cannot_be_read_stops_the_pdf(content):
    entry = Entry(sheet=short_sheet("W1"), notes=[Note(text="Words"), Note(image=content)])
    with pytest.raises(ValueError, match="note 2 of “W1” is not a PNG or JPEG"):
        render_pdf(Document(title="W1", entries=[entry]))
    with pytest.raises(ValueError, match="logo is not a PNG or JPEG"):
        render_pdf(Document(title="W1", entries=[], logo=content))


def test_a_picture_that_the_layout_drops_stops_the_pdf(monkeypatch):
    monkeypatch.setattr("weasyprint.images.RasterImage", None)
    with pytest.raises(ValueError, match="could not be placed"):
        render_pdf(Document(title="W1", entries=[Entry(sheet=short_sheet("W1"))], logo=picture(9, 9)))
