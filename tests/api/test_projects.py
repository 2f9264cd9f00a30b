from django.core.files.uploadedfile import SimpleUploadedFile

from projects.models import Project
from tests.walls import case, holmes

NEW = {
    "name": "Shed",
    "job_number": "J-1",
    "region": "nz",
    "site": {"town": "Wellington", "subsoil_class": "B"},
    "storeys": [{"name": "Roof", "height_m": 3}],
}


def test_a_project_is_validated_as_on_its_page(api, people):
    bad = {"site": {"town": "Wellington"}, "storeys": [{"name": "A", "height_m": 3000}], "settings": {"x": 1}}
    faults = api.faults("POST", "projects/", NEW | bad)
    assert set(faults) == {"site.subsoil_class", "storeys[0].height_m", "settings.x"}
    assert "firm" in api.faults("POST", "projects/", NEW | {"firm": people.outsider.firms().get().pk})
    assert not Project.objects.exists()


def test_storeys_are_needed_only_where_the_region_needs_them(api):
    new = {"name": "Shed", "job_number": "J-1"}
    assert api("POST", "projects/", new | {"region": "au"}, 201)["storeys"] == []
    assert "storeys" in api.faults("POST", "projects/", new | {"region": "nz", "site": NEW["site"]})


def test_a_change_merges_and_needs_the_stored_version(api):
    made = api("POST", "projects/", NEW, 201)
    path, change = api.last["Location"], {"version": made["version"], "site": {"subsoil_class": "D"}}
    saved = api("PATCH", path, change)
    assert saved["site"] == {"town": "Wellington", "subsoil_class": "D"}
    conflict = api("PATCH", path, change | {"name": "Late"}, 409)
    assert (conflict["code"], conflict["version"]) == ("conflict", saved["version"])
    assert api("GET", path) == saved
    assert [each["action"] for each in api("GET", f"{path}timeline/")["results"]] == [
        "project edited",
        "project created",
    ]


def test_a_renamed_storey_keeps_its_load_cases(api, project, make_wall):
    wall = make_wall("W1", [case("G", "permanent", 10, storey="L01")])
    storeys = holmes()["inputs"]["storeys"]
    change = {"version": 1, "storeys": [storeys[0] | {"name": "First"}, *storeys[1:]]}
    assert "has load cases" in api("PATCH", f"projects/{project.pk}/", change, 409)["message"]
    api("PATCH", f"projects/{project.pk}/", change | {"renamed_storeys": {"L01": "First"}})
    assert api("GET", f"walls/{wall.pk}/load-cases/")["results"][0]["storey"] == "First"


def test_copy_export_import_archive_and_delete(api, wall):
    path = f"projects/{wall.project_id}/"
    file = SimpleUploadedFile("a.wallcalc", api("GET", f"{path}export/"))
    for made in (api("POST", f"{path}copy/", status=201), api.upload("projects/import/", {"file": file})):
        assert api("GET", f"projects/{made['id']}/walls/")["results"][0]["inputs"] == wall.inputs
    junk = api.upload("projects/import/", {"file": SimpleUploadedFile("a", b"junk")}, 400)
    assert junk["errors"][0]["field"] == "file"

    assert api("POST", f"{path}archive/")["archived"]
    assert [api("GET", f"projects/{query}")["count"] for query in ("", "?archived=true")] == [3, 1]
    assert not api("POST", f"{path}unarchive/")["archived"]
    assert "job_number" in api.faults("POST", f"{path}delete/", {"job_number": "J-18"})
    api("POST", f"{path}delete/", {"job_number": "J-17"}, 204)
    api("GET", path, status=404)
