"""Two people: submit, comment, change, compare, approve, download and verify."""

from playwright.sync_api import expect

from tests.pages import pdf_pages

from .test_holmes import download


def test_a_review_from_submission_to_verification(sign_in, server):
    engineer, reviewer = sign_in("engineer"), sign_in("reviewer", 820, 1100)
    engineer.get_by_role("link", name="Three-storey Rapidwall building").click()
    engineer.get_by_role("link", name="New package").click()
    engineer.get_by_label("Title").fill("Wall A")
    engineer.get_by_label("Scope").fill("The ground storey of wall A.")
    engineer.get_by_label("Print the review's comments").check()
    engineer.get_by_label("Sheets, in order").check()
    engineer.get_by_label("Sheets, in order").uncheck()
    engineer.get_by_label("A, L1", exact=True).check()
    engineer.get_by_role("button", name="Save draft").click()
    engineer.get_by_label("Reviewer").select_option("Demo Reviewer")
    engineer.get_by_role("button", name="Submit for review").click()
    expect(engineer.locator("#package-state")).to_have_text("In review")

    reviewer.get_by_role("link", name="Inbox").click()
    reviewer.get_by_role("link", name="Wall A, revision A", exact=True).click()
    reviewer.get_by_role("link", name="A, L1").click()
    reviewer.get_by_label("Comment on In-plane flexure, Full-height steel").click()
    reviewer.locator("#comment-text").fill("Use <b>N16</b> here.")
    reviewer.get_by_role("button", name="Add comment").click()
    expect(reviewer.locator(".inputs + div.thread")).to_contain_text("Use <b>N16</b> here.")
    reviewer.get_by_role("link", name="Back to the package").click()
    reviewer.get_by_role("button", name="Ask for changes").click()
    expect(reviewer.locator("#package-state")).to_have_text("Changes requested")

    engineer.goto("/")
    engineer.get_by_role("link", name="Three-storey Rapidwall building").click()
    engineer.get_by_role("link", name="A, L1", exact=True).click()
    engineer.get_by_label("Full-height steel").fill("804")
    engineer.get_by_role("button", name="Save and check").click()
    expect(engineer.locator("#saved-result:visible")).to_contain_text("Pass")
    engineer.get_by_role("link", name="Inbox").click()
    engineer.get_by_role("link", name="asks for changes to Wall A").click()
    engineer.get_by_role("button", name="Start the next revision").click()
    engineer.get_by_placeholder("Reply").fill("Done.")
    engineer.get_by_role("button", name="Reply").click()
    expect(engineer.locator(".thread p.typed").last).to_contain_text("Done.")
    engineer.get_by_role("button", name="Submit for review").click()
    expect(engineer.locator("#package-state")).to_have_text("In review")

    reviewer.goto("/inbox/")
    reviewer.get_by_role("link", name="Wall A, revision B", exact=True).click()
    reviewer.get_by_role("link", name="Compare").click()
    expect(reviewer.get_by_role("row", name="Full-height steel 452 mm²/m 804 mm²/m")).to_be_visible()
    reviewer.get_by_role("link", name="A, L1").click()
    expect(reviewer.locator("tr.commented")).to_contain_text("804")
    reviewer.get_by_role("button", name="Resolve").click()
    expect(reviewer.locator(".commented")).to_have_count(0)
    reviewer.get_by_role("button", name="Tick off this sheet").click()
    reviewer.get_by_label("Your password").fill(server.passwords["reviewer@demo.example"])
    reviewer.get_by_role("button", name="Approve and issue").click()
    content = download(reviewer)
    printed = " ".join(pdf_pages(content))
    assert all(
        words in printed for words in ("The ground storey of wall A.", "Use <b>N16</b> here.", "Done.")
    )

    address = reviewer.get_by_role("link", name="Verification page").get_attribute("href")
    stranger = reviewer.context.browser.new_context(base_url=server.url, java_script_enabled=False).new_page()
    for copy, verdict in (
        (content, "Your copy is intact"),
        (content + b"\n%", "not this document as issued"),
    ):
        stranger.goto(address)
        stranger.locator("[type=file]").set_input_files(
            {"name": "a.pdf", "mimeType": "application/pdf", "buffer": copy}
        )
        stranger.locator("main button").click()
        expect(stranger.locator("#answer")).to_contain_text(verdict)
