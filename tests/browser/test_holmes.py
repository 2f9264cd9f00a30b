"""The whole job: from empty forms to an issued PDF."""

import re

from playwright.sync_api import expect

from tests.pages import pdf_pages

STOREYS = [
    ("L01", "4.0", "6.0", "2.0", False),
    ("L02", "3,1", "4.8", "2.0", True),
    ("L03", "3.1", "4.8", "2.0", True),
    ("L04", "3.1", "4.8", "2.0", True),
    ("Roof", "3.1", "1.5", "1.0", False),
]


def enter_project(page):
    page.get_by_role("link", name="New project").click()
    page.get_by_role("link", name="New Zealand").click()
    page.get_by_label("Project name").fill("Typed apartments")
    page.get_by_label("Job number").fill("J-2022")
    page.get_by_label("Town").select_option("Christchurch")
    expect(page.get_by_label("Hazard factor")).to_have_value("0.3")
    page.get_by_label("Subsoil class").select_option("C")
    for index, (*cells, reduced) in enumerate(STOREYS):
        if index:
            page.get_by_role("button", name="Add a row").click()
        row = page.locator("tbody tr").last
        for label, cell in zip(("Name", "Storey height", "Dead load", "Live load"), cells, strict=True):
            row.get_by_label(label).fill(cell)
        row.get_by_label("Reduce by area").set_checked(reduced)
    row.get_by_label("Use").select_option("Roof used as a floor")
    page.get_by_role("button", name="Save project").click()


def enter_wall(page):
    page.get_by_text("Add a calculation", exact=True).click()
    page.get_by_role("link", name="Concrete shear wall").click()
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    page.get_by_label("Wall system").select_option("AFS200D Logicwall")
    page.get_by_label("Detailing").select_option("Limited ductile")
    for label, typed in {
        "Name": "Wall A",
        "Length": "6 000",
        "Concrete strength": "30",
        "Ductility factor": "2",
        "Stiffness ratio": "0.375",
        "Seismic tributary area": "126",
        "Gravity tributary area": "84",
    }.items():
        page.get_by_role("textbox", name=label, exact=True).press_sequentially(typed)
    for bars, diameter, spacing in (("Vertical", "16", "292"), ("Horizontal", "12", "200")):
        group = page.get_by_role("group", name=f"{bars} bars, each face")
        group.get_by_label("Diameter").fill(diameter)
        group.get_by_label("Spacing").fill(spacing)
    page.get_by_label("The building is regular").check()


def download(page):
    with page.expect_download() as started:
        page.get_by_role("link", name="Download the issued PDF").click(timeout=240_000)
    return started.value.path().read_bytes()


def test_the_holmes_wall_from_empty_forms_to_an_issued_pdf(sign_in, server):
    page = sign_in("engineer")
    enter_project(page)
    enter_wall(page)
    expect(page.locator("#strip")).to_contain_text("Pass Governing: Flexure above the hinge")
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#saved-result")).to_contain_text("Pass")
    wall = page.url

    page.get_by_role("link", name="Typed apartments").click()
    page.get_by_role("link", name="New package").click()
    page.get_by_label("Title").fill("Typed walls")
    page.get_by_role("button", name="Save draft").click()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_text("You submitted this package")).to_be_visible()

    tablet = sign_in("reviewer", 820, 1100)
    tablet.get_by_role("link", name="Typed walls, revision A").click()
    tablet.get_by_role("link", name="Wall A").click()
    expect(tablet.locator(".conclusion")).to_contain_text("Adopt the 6000")
    tablet.get_by_role("button", name="Tick off this sheet").click()
    tablet.get_by_label("Your password").fill(server.passwords["reviewer@demo.example"])
    tablet.get_by_role("button", name="Approve and issue").click()
    expect(tablet.get_by_role("progressbar")).to_be_visible()
    content = download(tablet)
    expect(tablet.locator("#package-state")).to_have_text("Issued")

    pages = pdf_pages(content)
    assert 10 <= sum("Subject Wall A" in each for each in pages) <= 16
    for number, each in enumerate(pages, 1):
        assert re.search(r"Calcs by Demo Engineer Date \d+ \w+ 20\d\d", each)
        assert re.search(r"Checked by Demo Reviewer Date \d+ \w+ 20\d\d", each)
        assert f"Page {number} of {len(pages)}" in each
        assert "J-2022" in each
        assert "DRAFT" not in each
    for figure in ("3418", "0.3154", "12,133", "14,701", "20,575", "1959", "Adopt the 6000"):
        assert figure in " ".join(pages)

    page.goto(wall)
    page.locator("[name='vertical_bars.spacing_mm']").fill("392")
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#saved-result")).to_contain_text("Fail")
    tablet.reload()
    assert download(tablet) == content
