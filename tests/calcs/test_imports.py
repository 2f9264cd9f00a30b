import hashlib

import pytest
from django.core import serializers
from django.core.files.uploadedfile import SimpleUploadedFile

from calcs import jobs
from calcs.models import Run
from calcs.runs import latest_result
from calcs.sheet import render_html
from projects.models import ForceImport, LoadCase, Wall
from projects.services import save_wall
from tests.calcs.test_regions import new_project
from tests.etabs import force_rows, workbook
from tests.pages import form_data, text, tree

STARTING = {
    "fc_mpa": "30",
    "detailing": "nominal",
    "vertical_bars.diameter_mm": "16",
    "vertical_bars.spacing_mm": "200",
    "horizontal_bars.diameter_mm": "12",
    "horizontal_bars.spacing_mm": "200",
    "storey.2": "L03",
}


def upload(client, project, content, **more):
    file = SimpleUploadedFile("forces.xlsx", content)
    return client.post(f"/projects/{project.pk}/imports/new/", {"file": file, **more}, follow=True)


def confirm(client, preview, **typed):
    response = client.post(preview.request["PATH_INFO"], form_data(preview) | {"action": "import"} | typed)
    jobs.work_through(Run)
    return response


@pytest.fixture
def imported(engineer, project):
    confirm(engineer, upload(engineer, project, workbook()), **STARTING)
    return ForceImport.objects.get()


def test_the_preview_shows_what_was_understood_and_changes_nothing(engineer, project):
    page = upload(engineer, project, workbook())
    for words in (
        "Negative, so its sign is changed",
        "kN-m",
        "P1 New L01 to Roof 4000 × 200 12 300 1800 600 4500",
    ):
        assert words in text(page)
    kinds = [form_data(page)[f"kind.{index}"] for index in range(3)]
    assert kinds == [["none"], ["combination"], ["seismic_combination"]]
    assert not Wall.objects.exists()


def test_an_import_makes_checked_walls_whose_cases_know_their_rows(engineer, imported):
    wall = Wall.objects.get(name="P1")
    assert (wall.inputs["length_mm"], wall.inputs["storey_count"]) == (4000, 3)
    base = wall.load_cases.filter(storey__name="L01", kind="seismic_combination")
    # Rows 27 and 28 are the Max and Min. The greatest shear and moment go with each axial load.
    assert {(case.row, *case.actions.values()) for case in base} == {
        (27, 900, 600, 4500),
        (28, 1500, 600, 4500),
    }
    run = latest_result(wall).current
    assert run.status == "pass"
    assert all(
        words in render_html(run.record)
        for words in ("forces.xlsx", imported.sha256, "Row 27", "left out: Dead")
    )
    assert "forces.xlsx, row 27" in text(engineer.get(f"/walls/{wall.pk}/imported/"))


def test_the_file_is_not_kept(engineer, project):
    content = workbook()
    upload(engineer, project, content)
    assert ForceImport.objects.get().sha256 == hashlib.sha256(content).hexdigest()
    assert "SECRET" not in serializers.serialize("json", ForceImport.objects.all())


def test_saving_the_walls_form_keeps_its_imported_cases(engineer, imported):
    wall = Wall.objects.get(name="P1")
    engineer.post(
        wall.get_absolute_url(), form_data(engineer.get(wall.get_absolute_url())) | {"fc_mpa": "40"}
    )
    assert len(wall.runs.last().calculation["load_cases"]) == wall.load_cases.count() == 12


def test_importing_again_replaces_the_rows_keeps_the_bars_and_shows_the_change(
    engineer, project, people, imported
):
    wall = Wall.objects.get(name="P1")
    wall.inputs["vertical_bars"]["diameter_mm"] = 20
    wall.inputs["sections"] = [{"storey": "L03", "vertical_diameter_mm": 12}]
    save_wall(wall, people.engineer)
    preview = upload(
        engineer, project, workbook(force_rows(["P1"], 2), roof_length=3.5), replaces=imported.pk
    )
    assert "600 → 1200 4500 → 9000" in text(preview)
    assert "P2 Loses its forces" in text(preview)
    confirm(engineer, preview)

    wall.refresh_from_db()
    assert wall.inputs["vertical_bars"]["diameter_mm"] == 20
    assert wall.inputs["sections"] == [{"storey": "L03", "vertical_diameter_mm": 12, "length_mm": 3500}]
    assert LoadCase.objects.count() == 12
    assert latest_result(Wall.objects.get(name="P2")).current.status == "incomplete"
    assert "4500 → 9000" in text(engineer.get(ForceImport.objects.get(state="current").get_absolute_url()))


def test_a_wall_that_loses_storeys_says_so(engineer, project, imported):
    rows = [row for row in force_rows() if row[0] == "L01" or row[1] == "P2"]
    preview = upload(engineer, project, workbook(rows), replaces=imported.pk)
    assert text(preview).count("No longer checked in") == text(preview).count("checked in L02, L03") == 1
    confirm(engineer, preview)
    warnings = latest_result(Wall.objects.get(name="P1")).current.record.warnings
    assert any("also had forces on this wall in L02, L03" in warning for warning in warnings)


def test_an_import_is_all_or_nothing(engineer, project):
    preview = upload(engineer, project, workbook(roof_length=0.1))
    refused = confirm(engineer, preview, **STARTING)
    assert "P1. Changes of section, row 1, Length: Must be from 300" in text(refused)
    assert form_data(refused)["fc_mpa"] == ["30"]
    assert (Wall.objects.count(), ForceImport.objects.get().state) == (0, "pending")


def test_missing_choices_are_marked(engineer, project):
    refused = confirm(engineer, upload(engineer, project, workbook()))
    assert tree(refused).xpath("//*[@name='fc_mpa'][@aria-invalid]")


@pytest.mark.parametrize(("spare", "status"), [("", "incomplete"), ("on", "pass")])
def test_an_unreadable_row_keeps_its_wall_from_passing(engineer, project, spare, status):
    rows = force_rows()
    rows[2][-1] = "#REF!"
    preview = upload(engineer, project, workbook(rows))
    assert "Row 6" in text(preview)
    confirm(engineer, preview, **STARTING, skipped_are_spare=spare)
    assert [run.status for run in Run.objects.all()] == [status, "pass"]


def test_unfactored_rows_are_never_counted_twice(engineer, project):
    preview = upload(engineer, project, workbook())
    assert "would be added together" in text(
        confirm(engineer, preview, **STARTING, **{"kind.2": "permanent"})
    )
    confirm(engineer, preview, **STARTING, **{"kind.1": "permanent"})
    permanent = LoadCase.objects.filter(wall__name="P1", storey__name="L01", kind="permanent")
    assert [case.actions["n_kn"] for case in permanent] == [1800]


def test_a_paste_with_no_units_is_asked_about(engineer, project):
    url, pasted = (
        f"/projects/{project.pk}/imports/new/",
        "Story\tPier\tLoad\tLoc\tP\tV2\tM3\nL01\tP1\tU\tBottom\t-10\t2\t3",
    )
    asked = engineer.post(url, {"pasted": pasted})
    assert set(tree(asked).xpath("//select/@name")) == {"force_unit", "moment_unit"}
    engineer.post(url, {"pasted": pasted, "force_unit": "tonf", "moment_unit": "kN-m"})
    assert ForceImport.objects.get().table["rows"][0][7] == pytest.approx(98.0665)


def test_removing_an_import_dates_its_walls(engineer, imported):
    engineer.post(f"/imports/{imported.pk}/remove/")
    assert not LoadCase.objects.exists()
    assert latest_result(Wall.objects.first()).out_of_date


def test_a_panel_system_gets_new_storeys_and_a_wall_in_each(engineer):
    new_project(engineer, "eu")
    project = engineer.get("/").context["projects"][0]
    rows = force_rows(["P1"])
    rows[2][-2] = 4.5
    heights = {f"height.{index}": "2,9" for index in range(3)}
    confirm(
        engineer,
        upload(engineer, project, workbook(rows)),
        **heights,
        fck_mpa="25",
        core_mm="80",
        height_mm="2500",
    )
    assert [storey.name for storey in project.storeys.all()] == ["L01", "L02", "Roof"]
    top = Wall.objects.get(name="P1, Roof")
    assert (top.storey.name, top.inputs["height_mm"], top.inputs["length_mm"]) == ("Roof", 2900, 4000)
    assert top.load_cases.get(row=6).actions["m_out_top_knm"] == 4.5
    assert Wall.objects.count() == Run.objects.filter(state="done").count() == 3
