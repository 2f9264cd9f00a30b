import json
from dataclasses import replace

import pytest

from calcs import jobs
from calcs.methods.registry import METHODS
from calcs.models import Run
from projects.models import Wall
from tests.conftest import signed_in
from tests.pages import HTMX, error_at, form_data, text, tree
from tests.walls import case, holmes, values


@pytest.fixture
def url(wall):
    return wall.get_absolute_url()


@pytest.fixture
def data(engineer, url):
    return form_data(engineer.get(url))


def rows(*cases):
    posted = {"forces": "load-cases", "load_cases": [f"k{index}" for index in range(len(cases))]}
    return posted | {
        f"load_cases.k{i}.{name}": value for i, row in enumerate(cases) for name, value in row.items()
    }


def test_the_preview_follows_the_form_and_saves_nothing(engineer, wall, data):
    response = engineer.post(f"/parts/walls/{wall.pk}/preview/", data | {"vertical_bars.spacing_mm": "392"})
    assert "Fail Governing: Vertical bar spacing. Checks: 2 fail," in text(response)
    assert Wall.objects.get().inputs["vertical_bars"]["spacing_mm"] == 292
    assert Run.objects.count() == 1


def test_saving_queues_a_check_whose_result_then_shows(engineer, wall, url, data):
    saved = engineer.post(url, data | {"vertical_bars.spacing_mm": "392"}, headers=HTMX)
    assert "Saved: Queued" in text(saved)
    jobs.work_through()
    status = engineer.get(f"/parts/walls/{wall.pk}/status/")
    assert "Saved: Fail" in text(status)
    assert tree(status).xpath("//@hx-trigger") == ["refresh"]
    assert [run.status for run in Run.objects.all()] == ["pass", "fail"]


def test_the_stored_calculation_file_reproduces_the_example(engineer, url, data):
    engineer.post(url, data)
    response = engineer.get(f"/runs/{Run.objects.last().pk}/calculation.json")
    assert values(json.loads(response.getvalue())) == values(holmes())


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("length_mm", "", "This is needed."),
        ("length_mm", "6", "For 6 m, enter 6000."),
        ("thickness_mm", "-200", "Must be from 75"),
        ("fc_mpa", "NaN", "not a number"),
        ("torsion_factor", "", "This is needed."),
        ("period_s", "soon", "not a number"),
        ("seismic_area_m2", "1,200", "could be 1.2 or 1200"),
        ("seismic_area_m2", "", "unless every storey's seismic weight is entered"),
        ("vertical_bars.spacing_mm", "1e999", "too large"),
        ("detailing", "brittle", "not a choice"),
        ("title", "W\x001", "control characters"),
    ],
)
def test_bad_input_is_marked_at_its_field_and_all_else_is_kept(
    engineer, wall, url, data, name, typed, message
):
    posted = data | {"lap_offset_mm": ["150"], name: [typed]}
    response = engineer.post(url, posted)
    assert message in error_at(response, name)
    assert form_data(response)["lap_offset_mm"] == ["150"]
    assert name == "title" or form_data(response)[name] == [typed]
    assert Wall.objects.get().inputs == wall.inputs

    preview = engineer.post(f"/parts/walls/{wall.pk}/preview/", posted)
    assert "Stale" in text(preview)
    assert not tree(preview).find_class("pass")


def test_load_cases_are_added_changed_and_deleted(engineer, wall, url, data):
    first, second = case("G", "permanent", "1 200", storey="L02"), case("E", "earthquake", m="−6,5")
    engineer.post(url, data | rows(first, second, {"name": "", "n_kn": "0"}))
    stored = [(c.name, c.storey and c.storey.name, c.actions) for c in wall.load_cases.all()]
    assert stored == [
        ("G", "L02", {"n_kn": 1200, "v_kn": 0, "m_knm": 0, "at_top": False}),
        ("E", None, {"n_kn": 0, "v_kn": 0, "m_knm": -6.5, "at_top": False}),
    ]
    engineer.post(url, form_data(engineer.get(url)) | {"load_cases": ["1"], "load_cases.1.v_kn": "7"})
    assert [(c.name, c.actions["v_kn"]) for c in wall.load_cases.all()] == [("E", 7)]


def test_a_bad_load_case_is_marked_in_its_cell(engineer, url, data):
    response = engineer.post(url, data | rows(case("G", "permanent"), case("", "wind", v="", storey="Attic")))
    assert (
        error_at(response, "load_cases.k1.name")
        == error_at(response, "load_cases.k1.v_kn")
        == "This is needed."
    )
    assert "“Attic” is not a choice" in error_at(response, "load_cases.k1.storey")
    assert error_at(response, "load_cases.k0.name") == ""


def test_entries_for_options_that_are_off_are_kept_but_not_used(engineer, wall, url, data):
    engineer.post(url, data | rows(case("Huge", "combination", m=1e6)) | {"forces": "equivalent-static"})
    jobs.work_through()
    assert (wall.load_cases.count(), Run.objects.last().status) == (1, "pass")
    assert "1 load case entered is kept, but not used" in text(engineer.get(url))

    engineer.post(url, form_data(engineer.get(url)) | {"forces": "load-cases"})
    assert Wall.objects.get().inputs["seismic_area_m2"] == 126
    assert "seismic_area_m2" not in Run.objects.last().calculation["inputs"]


def test_the_second_of_two_editors_is_told_and_loses_nothing(engineer, people, url, data):
    signed_in(people.senior).post(url, data | {"fc_mpa": "40"})
    refused = engineer.post(url, data | {"fc_mpa": "35"})
    assert "saved from another page" in text(refused)
    assert Wall.objects.get().inputs["fc_mpa"] == 40
    engineer.post(url, form_data(refused))
    assert Wall.objects.get().inputs["fc_mpa"] == 35


def test_two_walls_cannot_share_a_name(engineer, project, data):
    response = engineer.post(f"/projects/{project.pk}/walls/new/concrete-wall-nz/", data)
    assert "Another wall in this project is named “W1”" in text(response)
    assert Wall.objects.count() == 1


def test_copy_and_delete(engineer, make_wall):
    wall = make_wall("W1", [case("G", "permanent", 5, storey="L02")])
    for _ in range(2):
        engineer.post(f"/walls/{wall.pk}/copy/")
    assert engineer.get(f"/walls/{wall.pk}/delete/").status_code == 200
    assert Wall.objects.count() == 3
    engineer.post(f"/walls/{wall.pk}/delete/")
    copies = Wall.objects.all()
    assert [copy.name for copy in copies] == ["W1 (copy)", "W1 (copy 2)"]
    assert (copies[0].inputs, copies[0].load_cases.get().storey.name) == (wall.inputs, "L02")


def test_a_new_version_of_the_method_dates_the_result(engineer, wall, monkeypatch):
    method = METHODS[wall.method]
    monkeypatch.setitem(METHODS, wall.method, replace(method, version=method.version + 1))
    page = text(engineer.get(wall.project.get_absolute_url()))
    assert "Out of date Wallcalc's method has changed" in page
    assert "Pass" not in page


def test_the_verification_page(engineer):
    assert "Ours against" in text(engineer.get("/verification/"))
    assert tree(engineer.get("/verification/")).xpath("//tr[td = '13,331' and td = '14,701']")
