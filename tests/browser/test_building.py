"""From an ETABS workbook to a sized, checked building in a package."""

from playwright.sync_api import expect

from tests.etabs import force_rows, workbook

from .conftest import paste


def test_import_size_check_and_package(sign_in):
    page = sign_in("engineer")
    page.get_by_role("link", name="New project").click()
    page.get_by_role("link", name="New Zealand").click()
    page.get_by_label("Project name").fill("Imported building")
    page.get_by_label("Job number").fill("J-30")
    page.get_by_label("Town").select_option("Auckland")
    page.get_by_label("Subsoil class").select_option("C")
    paste(page.locator("tbody").get_by_label("Name"), "L01\t3.2\nL02\t3.2")
    page.get_by_role("button", name="Save project").click()

    page.get_by_role("link", name="Import forces").click()
    content = workbook(force_rows(["P1", "P2", "P10"], 1.2))
    page.get_by_label("File").set_input_files(
        {"name": "tower.xlsx", "mimeType": "application/zip", "buffer": content}
    )
    page.get_by_role("button", name="Read the table").click()
    expect(page.get_by_label("Kind of G+0.3Q+Ex")).to_have_value("seismic_combination")
    page.locator("[name='height.2']").fill("3.2")
    page.get_by_text("Leave out some").click()
    page.get_by_label("P10").check()
    expect(page.locator("#proposed tbody tr")).to_have_count(2)
    page.get_by_label("Detailing").select_option("nominal")
    page.locator("[name=fc_mpa]").fill("30")
    for way in ("vertical", "horizontal"):
        page.locator(f"[name='{way}_bars.diameter_mm']").fill("10")
        page.locator(f"[name='{way}_bars.spacing_mm']").fill("300")
    page.get_by_role("button", name="Import", exact=True).click()

    schedule = page.locator("#schedule form")
    expect(schedule.locator(".badge")).to_have_text(["Fail", "Fail"])
    expect(page.locator(".map .over").first).to_be_visible()
    page.get_by_label("Tick all").check()
    page.get_by_role("button", name="Size their bars").click()
    page.get_by_role("button", name="Apply the lightest to all").click(timeout=120_000)
    expect(schedule.locator(".badge")).to_have_text(["Pass", "Pass"])
    expect(page.locator(".map .over")).to_have_count(0)

    page.get_by_role("link", name="Overview").click()
    page.get_by_role("link", name="New package").click()
    page.get_by_label("Title").fill("Piers")
    page.get_by_role("button", name="Save draft").click()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.locator("#package-state")).to_have_text("In review")
    page.get_by_role("link", name="P2").click()
    expect(page.locator("article.sheet")).to_contain_text("tower.xlsx")
