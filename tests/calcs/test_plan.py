"""The demo's Rapidwall building."""

import pytest

from calcs import jobs
from calcs.models import Run
from calcs.runs import latest_result, latest_results, start_checks
from calcs.snapshots import Snapshots
from config.demo.rapidwall_building import add_rapidwall_building
from projects.models import Firm, Wall
from projects.services import Refused, copy_wall, delete_wall, save_project, save_wall, storey_rows
from reports import services
from tests.packages import approve, draft_of
from tests.pages import error_at, form_data, text
from tests.walls import case


def check_all(project, people):
    start_checks(project, people.engineer)
    jobs.work_through(Run)
    return {result.wall.name: result.current for result in latest_results(Snapshots(project)).values()}


@pytest.fixture
def building(people):
    project = add_rapidwall_building(Firm.objects.get(name="Test Firm"), people.engineer)
    check_all(project, people)
    return project


def edit(name, actor, **changes):
    wall = Wall.objects.get(name=name)
    wall.inputs |= changes
    save_wall(wall, actor)
    return wall


def test_each_wall_takes_its_share_at_its_storey(building, people):
    """Wt = 2 × 1058 + 420 = 2536 kN, T = 0.3125 s, and V = 0.08 × 0.88 / 0.3125 × 0.77 × 2536 = 439.9 kN.

    Along x the walls are alike: E takes 1/4 + 1.2 × 216 × 6 / J, with J = 93,630 from L³ and xr = 9.774 m.
    The roof's force is 420 × 3 / (1058 × 3 + 420 × 3) of V.
    """
    runs = check_all(building, people)
    assert {run.status for run in runs.values()} == {"pass"}
    base, roof = (runs[name].calculation["load_cases"][-1] for name in ("E, L1", "E, Roof"))
    assert base["v_kn"] == pytest.approx(0.2662 * 439.9, rel=0.003)
    assert (roof["v_kn"], roof["m_knm"]) == pytest.approx(
        (0.2842 * base["v_kn"], 0.2842 * 2.85 * base["v_kn"]), rel=0.001
    )


def test_changing_the_site_dates_every_result_and_the_new_forces_follow(building, people):
    building.site |= {"hazard_factor": 0.2}
    save_project(building, people.engineer, storey_rows(building))
    assert all(result.out_of_date for result in latest_results(Snapshots(building)).values())
    assert check_all(building, people)["E, L1"].status == "fail"


def test_a_walls_stiffness_dates_the_others_and_its_bars_do_not(building, people):
    edit("A, L1", people.engineer, steel_mm2_m=800)
    assert latest_result(Wall.objects.get(name="D, L1")).current
    edit("A, L1", people.engineer, length_mm=4000)
    assert latest_result(Wall.objects.get(name="D, L1")).out_of_date


def test_the_preview_uses_the_share_of_the_wall_as_typed(building, engineer, people):
    wall = Wall.objects.get(name="A, L1")
    typed = form_data(engineer.get(wall.get_absolute_url())) | {"length_mm": "9000"}
    previewed = engineer.post(f"/parts/walls/{wall.pk}/preview/", typed).context["sheet"]
    edit("A, L1", people.engineer, length_mm=9000)
    assert previewed.values == check_all(building, people)["A, L1"].record.values


@pytest.mark.parametrize(
    "fault", ["no analysis", "too much ductility", "outside the plan", "a copy", "unfilled"]
)
def test_a_wall_on_the_plan_never_passes_without_sound_earthquake_forces(building, people, fault):
    name, actor = "A, Roof", people.engineer
    if fault == "no analysis":
        delete_wall(Wall.objects.get(method="seismic-au"), actor)
    elif fault == "too much ductility":
        edit("Earthquake on the building", actor, system="concrete-limited")
    elif fault == "outside the plan":
        edit("Earthquake on the building", actor, plan={"size_x_m": 15, "size_y_m": 12})
    elif fault == "a copy":
        name = copy_wall(Wall.objects.get(name=name), actor).name
    else:
        edit(name, actor, fill="none")
    checks = {check.id: check.status for check in check_all(building, people)[name].record.checks}
    assert checks["load-source"] == "incomplete"


def test_whoever_edited_the_analysis_cannot_approve_its_walls(building, people):
    edit("Earthquake on the building", people.senior, period_coefficient=0.049)
    check_all(building, people)
    package = draft_of(people.engineer, Wall.objects.get(name="A, L1"))
    services.submit(package, people.engineer)
    with pytest.raises(Refused, match="You edited"):
        approve(package, people.senior)


def test_the_plan_page_draws_and_moves_walls(building, engineer):
    url, wall = f"/projects/{building.pk}/plan/", Wall.objects.get(name="B, L1")
    page = engineer.get(url)
    assert "Centre of stiffness" in text(page)
    assert "needs x, y and a direction" in error_at(
        engineer.post(url, form_data(page) | {f"{wall.pk}.y_m": ""}), f"{wall.pk}.y_m"
    )
    engineer.post(url, form_data(page) | {f"{wall.pk}.x_m": "7,5"})
    assert Wall.objects.get(pk=wall.pk).x_m == 7.5


def test_an_older_plan_page_does_not_undo_a_move_unasked(building, engineer):
    url, wall = f"/projects/{building.pk}/plan/", Wall.objects.get(name="B, L1")
    older = form_data(engineer.get(url))
    engineer.post(url, older | {f"{wall.pk}.x_m": "7.5"})
    told = engineer.post(url, older | {f"{wall.pk}.x_m": "8"})
    assert "saved from another page" in text(told)
    assert Wall.objects.get(pk=wall.pk).x_m == 7.5
    engineer.post(url, form_data(told))
    assert Wall.objects.get(pk=wall.pk).x_m == 8


def test_a_new_zealand_wall_takes_a_case_in_every_storey(project, make_wall, people):
    """Two Holmes walls each way, bracing twice its floor: each takes 0.58 of twice its 1078 kN."""
    gravity = [case("G", "permanent", 400, storey=storey.name) for storey in project.storeys.all()]
    for name, x, y, direction in (("A", 0, 5, "y"), ("B", 20, 5, "y"), ("C", 10, 0, "x"), ("D", 10, 10, "x")):
        wall = make_wall(name, gravity, forces="load-cases" if name != "D" else "equivalent-static")
        wall.x_m, wall.y_m, wall.direction = x, y, direction
        save_wall(wall, people.engineer)
    inputs = {"ductility": 2, "regular": True, "floor_area_m2": 252, "wall_weight_kn_m": 60, "share": True}
    plan = {"plan": {"size_x_m": 20, "size_y_m": 10}}
    save_wall(Wall(project=project, name="Quake", method="seismic-nz", inputs=inputs | plan), people.engineer)
    runs = check_all(project, people)
    linked = [row for row in runs["A"].calculation["load_cases"] if row["kind"] == "earthquake"]
    # Here the live load is not reduced by area, which adds 3 × 0.3 × 252 kN to the weight.
    assert (len(linked), linked[0]["v_kn"]) == (
        5,
        pytest.approx(0.58 * 0.3154 * (2 * 3418.2 + 226.8), rel=0.002),
    )
    assert runs["D"].governing == "Source of the forces"
