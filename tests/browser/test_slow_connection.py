"""What a person does while a page, or a part of it, is still on its way."""

import pytest
from playwright.sync_api import expect

from tests.processes import eventually


@pytest.fixture
def page(sign_in):
    page = sign_in("engineer")
    page.get_by_role("link", name="Five-storey apartments").click()
    expect(page.get_by_role("button", name="Copy Holmes AFS200D wall", exact=True)).to_be_visible()
    return page


def hold(page, pattern):
    """Keeps those requests waiting. Gives a function that lets them go."""
    held = []
    page.route(pattern, lambda route: held.append(route))

    def release():
        # Playwright hands over a request only while it is being called.
        eventually(lambda: page.title() and held).pop().continue_()

    return release


def test_a_wall_cannot_be_edited_before_its_sheet_can_follow(page):
    release = hold(page, "**/js/wall*.js")
    page.get_by_role("link", name="Holmes AFS200D wall", exact=True).click()
    expect(page.locator("#strip .badge")).to_have_text("Pass")
    expect(page.locator("#loading")).to_be_visible()
    length = page.locator("[name=length_mm]")
    expect(length).to_be_attached()
    expect(length).to_be_hidden()

    release()
    length.fill("long")
    expect(page.locator("#strip")).to_contain_text("Stale")
    expect(page.locator("#loading")).to_be_hidden()


def test_a_script_that_never_arrives_is_reported(page):
    page.route("**/js/wall*.js", lambda route: route.abort())
    page.get_by_role("link", name="Holmes AFS200D wall", exact=True).click()
    expect(page.locator("#loading")).to_contain_text("reload the page")
    expect(page.locator("#loading")).to_be_visible()
    expect(page.locator("#wall-form")).to_be_hidden()


def test_a_list_that_refreshes_under_the_pointer_keeps_the_click(page):
    address = page.url.replace("/projects/", "/parts/projects/") + "walls/"
    release = hold(page, address)
    # As the list is while a check is pending.
    page.locator("#walls").evaluate(
        """(list, address) => {
            for (const [name, value] of [["get", address], ["trigger", "every 1s"], ["swap", "outerHTML"]]) {
                list.setAttribute(`hx-${name}`, value);
            }
            htmx.process(list);
            document.addEventListener("htmx:beforeSwap", () => (document.body.dataset.answered = ""));
        }""",
        address,
    )
    page.get_by_role("link", name="Holmes AFS200D wall", exact=True).hover()
    page.mouse.down()
    release()
    expect(page.locator("body[data-answered]")).to_be_attached()
    page.mouse.up()
    expect(page.locator("#wall-form")).to_be_visible()
