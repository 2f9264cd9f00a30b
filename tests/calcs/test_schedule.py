import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from python_calamine import CalamineWorkbook

from calcs import jobs
from calcs.models import Sizing
from calcs.runs import latest_result
from projects.models import Wall
from projects.services import save_wall
from tests.pages import text, tree


@pytest.fixture
def walls(make_wall):
    return (
        make_wall("W10"),
        make_wall("W2", torsion_factor=1.3),
        make_wall("=1+1", length_mm=7000, regular=False),
    )


@pytest.fixture
def url(project):
    return f"/projects/{project.pk}/schedule/"


def names(response):
    return [line.wall.name for line in response.context["lines"]]


def test_sort_and_filter(engineer, walls, url):
    assert names(engineer.get(url)) == ["=1+1", "W2", "W10"]
    assert names(engineer.get(url, {"order": "-utilisation"}))[0] == "W2"
    assert names(engineer.get(url, {"status": "fail"})) == ["W2"]
    assert names(engineer.get(url, {"search": "7000"})) == ["=1+1"]


def test_the_map_shows_the_storey_that_fails(engineer, walls, url):
    """Shear at the base: 1.3 × 2612 / ((1.696 / 1.3 / 3 + 0.15) × √30 × 960)."""
    [row] = tree(engineer.get(url)).xpath("//table[contains(@class, 'map')]//tr[th = 'W2']")
    assert [cell.text_content() for cell in row.find_class("over")][:1] == ["1.10"]
    assert row[-1].get("class") == "low"


def test_the_workbook_keeps_names_as_text(engineer, walls, url):
    book = CalamineWorkbook.from_filelike(io.BytesIO(engineer.get(url, {"format": "xlsx"}).getvalue()))
    rows = book.get_sheet_by_name("Schedule").to_python()
    assert [row[0] for row in rows] == ["Name", "=1+1", "W2", "W10"]
    assert rows[3][4:] == ["Pass", "Flexure above the hinge", pytest.approx(13019 / 15160, rel=0.001)]
    assert book.get_sheet_by_name("By storey").to_python()[0][2:] == ["L01", "L02", "L03", "L04", "Roof"]


@pytest.mark.parametrize("page", ["schedule", "plan", "sizing", "packages/new"])
def test_list_pages_make_a_fixed_number_of_queries(engineer, project, make_wall, people, page):
    def queries(count):
        for _ in range(count):
            wall = make_wall(f"W{Wall.objects.count()}")
            wall.x_m, wall.y_m, wall.direction = wall.pk, 0, "x"
            save_wall(wall, people.engineer)
            engineer.post(f"/projects/{project.pk}/schedule/act/", {"action": "size", "walls": wall.pk})
        with CaptureQueriesContext(connection) as made:
            assert engineer.get(f"/projects/{project.pk}/{page}/").status_code == 200
        return len(made)

    assert queries(1) == queries(3)


def test_editing_many_changes_only_what_was_changed(engineer, walls, url):
    address = engineer.post(f"{url}act/", {"action": "edit", "walls": [wall.pk for wall in walls]}).url
    form = dict(tree(engineer.get(address)).forms[-1].form_values())
    assert (form["length_mm"], form["thickness_mm"]) == ("", "200")
    engineer.post(address, form | {"fc_mpa": "40", "vertical_bars.spacing_mm": "146"})
    stored = [(w.inputs["fc_mpa"], w.inputs["length_mm"], w.inputs["regular"]) for w in Wall.objects.all()]
    assert stored == [(40, 6000, True), (40, 6000, True), (40, 7000, False)]
    assert Wall.objects.first().inputs["vertical_bars"] == {
        "diameter_mm": 16,
        "spacing_mm": 146,
        "fy_mpa": 500,
    }

    progress = f"/parts/projects/{walls[0].project_id}/progress/"
    assert "3 of 3 to go" in text(engineer.get(progress))
    jobs.work_through()
    assert engineer.get(progress)["HX-Trigger"] == "checked"


def test_an_edit_that_spoils_one_wall_changes_none(engineer, walls, url):
    address = f"{url}edit/?walls={walls[0].pk},{walls[2].pk}"
    assert "For 6 m, enter 6000" in text(engineer.post(address, {"length_mm": "6"}))
    assert "W10. Thickness: Two layers" in text(
        engineer.post(address, {"thickness_mm": "80", "vertical_bars.diameter_mm": "32"})
    )
    assert {wall.inputs["thickness_mm"] for wall in Wall.objects.all()} == {200}


def test_sizing_offers_choices_and_applies_one(engineer, make_wall, url, project):
    wall, address = make_wall("W1", vertical_bars={"spacing_mm": 392}), f"/projects/{project.pk}/sizing/"
    engineer.post(f"{url}act/", {"action": "size", "walls": wall.pk})
    assert "0 of 1 done" in text(engineer.get(address))
    jobs.work_through()
    assert "16 at 292 vertical" in text(engineer.get(address))
    engineer.post(address, {"apply": f"{Sizing.objects.get().pk}.0"})
    jobs.work_through()
    assert latest_result(Wall.objects.get()).current.status == "pass"


def test_a_search_is_not_applied_to_a_wall_that_has_changed(engineer, wall, url, people):
    engineer.post(f"{url}act/", {"action": "size", "walls": wall.pk})
    jobs.work_through()
    wall.inputs |= {"torsion_factor": 1.2}
    save_wall(wall, people.engineer)
    response = engineer.post(
        f"/projects/{wall.project_id}/sizing/", {"apply": f"{Sizing.objects.get().pk}.0"}
    )
    assert "has changed since it was sized" in text(response)
