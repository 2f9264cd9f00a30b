"""axe-core, on the demo's pages."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

AXE = Axe()


def faults(page):
    expect(page.locator("html:not([data-loading]) main")).to_be_attached()
    return [
        (page.url, each["id"], each["nodes"][0]["target"])
        for each in AXE.run(page).response["violations"]
        if each["impact"] in ("serious", "critical")
    ]


def test_nothing_serious_is_reported(sign_in):
    page = sign_in("engineer")
    found = faults(page)
    for link in (
        "Firm",
        "Inbox",
        "Projects",
        "Rapidwall building",
        "Schedule",
        "Plan",
        "Import forces",
        "Timeline",
    ):
        page.get_by_role("link", name=link).first.click()
        found += faults(page)
    page.get_by_role("link", name="Overview").click()
    page.get_by_role("link", name="A, L1", exact=True).click()
    found += faults(page)
    page.get_by_label("Length", exact=True).fill("long")
    expect(page.locator("#strip")).to_contain_text("Stale")
    found += faults(page)

    page = sign_in("reviewer", 820)
    page.get_by_role("link", name="Inbox").click()
    page.locator("main table a").first.click()
    found += faults(page)
    page.locator("main table a").first.click()
    assert found + faults(page) == []
