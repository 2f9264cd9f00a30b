"""Real Chromium, against a real `wallcalc serve`."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.processes import serving

BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]  # the lightest first
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
# Playwright would act on a page that still waits for its styles, which no person can see yet.
HIDDEN_UNTIL_PAINTED = """
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("html { visibility: hidden }");
    document.adoptedStyleSheets = [sheet];
    requestAnimationFrame(() => (document.adoptedStyleSheets = []));
"""
expect.set_options(timeout=30_000)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker takes them all, so that the demo is loaded once."""
    for item in items:
        if "chromium" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("browser"))


@pytest.fixture(scope="package")
def chromium():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("The browser tests need Chromium on the PATH. On Debian: sudo apt-get install chromium")
    return path


@pytest.fixture(scope="package")
def server(chromium, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("data"), "--demo") as running:
        yield running


@pytest.fixture(scope="package")
def browser(chromium):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[*QUIET, "--disable-gpu"])


@pytest.fixture
def sign_in(browser, server):
    """Gives a page for "engineer" or "reviewer". A script error on it fails the test."""
    errors = []

    def open_page(who, width=1366, height=800):
        page = browser.new_context(
            base_url=server.url, viewport={"width": width, "height": height}
        ).new_page()
        page.add_init_script(HIDDEN_UNTIL_PAINTED)
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        page.goto("/")
        page.get_by_label("Email").fill(f"{who}@demo.example")
        page.get_by_label("Password").fill(server.passwords[f"{who}@demo.example"])
        page.get_by_role("button", name="Sign in").click()
        expect(page.get_by_role("heading", name="Projects")).to_be_visible()
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert errors == []


def paste(cell, text):
    expect(cell).to_be_visible()
    cell.focus()
    cell.evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )
