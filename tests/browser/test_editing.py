"""The wall page and its tables, on copies of the demo's walls."""

import pytest
from playwright.sync_api import expect

from .conftest import paste


@pytest.fixture
def page(sign_in):
    page = sign_in("engineer")
    page.get_by_role("link", name="Five-storey apartments").click()
    page.get_by_role("button", name="Copy Holmes AFS200D wall", exact=True).click()
    expect(page.locator("#saved-result:visible")).to_contain_text("Pass")
    return page


def shows_no_pass(page):
    expect(page.locator("#strip")).to_contain_text("Stale")
    expect(page.locator(".badge.pass:visible, .verdict.pass, .conclusion")).to_have_count(0)


def test_bad_input_is_marked_and_no_old_pass_shows(page):
    length = page.get_by_label("Length", exact=True)
    page.locator("[name=fc_mpa]").fill("35")
    length.fill("6")
    expect(page.locator("#id_length_mm-error")).to_contain_text("For 6 m, enter 6000")
    shows_no_pass(page)
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#save-error")).to_contain_text("Not saved")
    expect(length).to_be_focused()
    expect(page.locator("[name=fc_mpa]")).to_have_value("35")

    length.fill("6,000")
    expect(page.locator("#strip .badge")).to_have_text("Pass")
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    page.get_by_role("link", name="Hinge curvature").first.click()
    expect(page.locator("#check-curvature")).to_be_in_viewport()
    page.keyboard.press("Control+s")
    expect(page.locator("#saved-result .badge:visible")).to_have_text("Pass")
    page.reload()
    expect(page.locator("[name=fc_mpa]")).to_have_value("35")


def test_losing_the_server_or_the_login_loses_nothing(page):
    page.context.set_offline(True)
    page.locator("[name=fc_mpa]").fill("25")
    shows_no_pass(page)
    expect(page.locator("#trouble")).to_contain_text("not answering")
    page.context.set_offline(False)

    cookies = page.context.cookies()
    page.context.clear_cookies(name="wallcalc_session")
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#trouble")).to_contain_text("signed out")
    page.context.add_cookies(cookies)
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#saved-result:visible")).to_contain_text("Stored sheet")
    expect(page.locator("[name=fc_mpa]")).to_have_value("25")


def test_load_cases_are_pasted_copied_and_deleted(page):
    page.get_by_label("Forces from").select_option("Load cases")
    expect(page.get_by_label("Seismic tributary area")).to_be_hidden()
    rows, message = (
        page.locator("[data-table=load_cases] tbody tr"),
        page.locator("[data-table-message]").last,
    )
    first = rows.first.get_by_label("Name")

    paste(first, "Name\tMoment (kNmm)\r\nG\t5\r\n")
    expect(message).to_contain_text("“Moment (kNmm)” is not in kNm")
    paste(
        first,
        'Name\tKind\tMoment (kNm)\tN* (kN)\r\n"Dead ""all"""\tDead\t0\t1 200\r\nE\tEarthquake\t−6,5\t0\r\n',
    )
    expect(rows).to_have_count(2)
    expect(first).to_have_value('Dead "all"')
    expect(rows.last.get_by_label("Moment")).to_have_value("−6,5")

    rows.last.get_by_label("Copy row").click()
    paste(rows.last.get_by_label("Name"), "W\tgale\tL01\t1,200")
    expect(rows.last).to_contain_text("“gale” is not a choice")
    expect(rows.last).to_contain_text("could be 1.2 or 1200")
    rows.last.get_by_label("Delete row").click()
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#saved-result:visible")).to_contain_text("Incomplete")
    page.reload()
    expect(rows).to_have_count(2)
    expect(rows.first.get_by_label("Axial")).to_have_value("1200")
    expect(rows.first.get_by_label("Kind")).to_have_value("permanent")
    expect(rows.last.get_by_label("Moment")).to_have_value("-6.5")


def test_every_column_of_a_wide_table_is_in_view(sign_in):
    page = sign_in("engineer", 820)
    page.get_by_role("link", name="EMMEDUE").click()
    page.get_by_role("link", name="W3, shear and sliding").first.click()
    controls = page.locator("[data-table=load_cases] tbody tr").first.locator(
        ":is(input, select, button):visible"
    )
    expect(controls.first).to_be_visible()
    boxes = [control.bounding_box() for control in controls.all()]
    assert len(boxes) > 10 and max(box["x"] + box["width"] for box in boxes) < 820


def test_leaving_unsaved_writing_is_questioned(page):
    page.get_by_role("link", name="Five-storey apartments").click()
    page.get_by_role("link", name="New package").click()
    page.get_by_label("Title").fill("Unsaved")
    page.get_by_label("Scope").fill("The walls only.")
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.type), dialog.dismiss()))
    page.get_by_role("link", name="Cancel").click(no_wait_after=True)
    page.get_by_role("button", name="Save draft").click()
    expect(page.get_by_role("heading", name="Scope")).to_be_visible()
    assert questions == ["beforeunload"]


def test_leaving_an_unsaved_edit_of_many_walls_is_questioned(sign_in):
    page = sign_in("engineer")
    page.get_by_role("link", name="Three-storey Rapidwall building").click()
    page.get_by_role("link", name="Schedule").click()
    page.get_by_label("Tick A, L1", exact=True).check()
    page.get_by_role("button", name="Edit the ticked walls").click()
    page.locator("[data-guarded] [type=text]").first.fill("1234")
    page.on("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog") as asked:
        page.get_by_role("link", name="Inbox").click(no_wait_after=True)
    assert asked.value.type == "beforeunload"
    expect(page.locator("[data-guarded] [type=text]").first).to_have_value("1234")


def test_an_earlier_chart_reading_is_offered_for_the_same_conditions(sign_in):
    page = sign_in("engineer")

    def new_wall(name, eccentricity):
        page.goto("/")
        page.get_by_role("link", name="Rapidwall guide's examples").click()
        page.get_by_text("Add a calculation").click()
        page.get_by_role("link", name="Rapidwall wall", exact=True).click()
        page.locator("[name=fill]").select_option("none")
        page.locator("[name=support]").select_option("pinned-fixed")
        for field, typed in (
            ("title", name),
            ("length_mm", "1000"),
            ("height_mm", "2700"),
            ("eccentricity_mm", eccentricity),
        ):
            page.locator(f"[name={field}]").fill(typed)
        expect(page.locator("#paper h1")).to_have_text(name)

    new_wall("Read once", "10")
    page.locator("[name='axial_reading.figure']").select_option("11.1")
    for field, typed in (
        ("capacity_kn_m", "41"),
        ("eccentricity_mm", "10"),
        ("edition", "Test"),
        ("read_by", "Demo Engineer"),
    ):
        page.locator(f"[name='axial_reading.{field}']").fill(typed)
    page.get_by_role("button", name="Save and check").click()
    expect(page.locator("#saved-result")).to_contain_text("Saved")

    new_wall("Read again", "15")
    expect(page.get_by_role("button", name="Use again")).to_have_count(0)
    page.locator("[name=eccentricity_mm]").fill("10")
    page.get_by_role("button", name="Use again").click()
    expect(page.locator("[name='axial_reading.capacity_kn_m']")).to_have_value("41")
