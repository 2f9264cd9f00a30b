import jsonschema
import pytest

from calcs import jobs
from calcs.examples.verification import EXAMPLES
from calcs.methods.registry import METHODS
from calcs.methods.schema import inputs_of
from projects.models import Wall
from tests.walls import case, changed, holmes, loaded


def new_wall(**changes):
    inputs = changed(loaded()["inputs"], {"storeys": None} | changes)
    cases = [case("U", "combination", 800, 300, 1200)]
    return {"name": "W2", "method": "concrete-wall-nz", "inputs": inputs, "load_cases": cases}


def test_a_method_s_schema_describes_its_inputs(api):
    schemas = {key: api("GET", f"methods/{key}/")["inputs_schema"] for key in METHODS}
    schema = schemas["concrete-wall-nz"]
    jsonschema.validate(holmes()["inputs"], schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(holmes(length_mm=6)["inputs"], schema)
    assert schema["properties"]["length_mm"]["x-unit"] == "mm"
    assert schema["properties"]["storeys"]["x-from-project"]


def test_a_run_s_file_reproduces_it(api, wall):
    run = f"runs/{wall.runs.get().pk}/"
    result = api("POST", "calculate/", api("GET", f"{run}calculation/"))
    assert result["checks"]
    assert result.items() <= api("GET", f"{run}result/").items()
    assert "inputs.length_mm" in api.faults("POST", "calculate/", holmes(length_mm=6))


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"inputs": {"fc_mpa": "30"}}, "inputs.fc_mpa"),
        ({"inputs": {"length_mm": None}}, "inputs.length_mm"),
        ({"inputs": {"length_mm": {"a": 1}}}, "inputs.length_mm"),
        ({"inputs": {"colour": 1}}, "inputs.colour"),
        ({"inputs": {"vertical_bars": {"colour": 1}}}, "inputs.vertical_bars.colour"),
        ({"inputs": {"forces": "load-cases", "seismic_area_m2": "wide"}}, "inputs.seismic_area_m2"),
        ({"inputs": {"storeys": []}}, "inputs.storeys"),
        ({"name": "Two\nlines"}, "name"),
        ({"load_cases": [case("G", "heavy")]}, "load_cases[0].kind"),
        ({"load_cases": [case("G", "permanent", storey="L99")]}, "load_cases[0].storey"),
        ({"load_cases": [case("G", "permanent") | {"source": "Row 1"}]}, "load_cases[0].source"),
        ({"position": {"x_m": -1, "y_m": 0, "direction": "x"}}, "position.x_m"),
        ({"position": {"x_m": "nan", "y_m": 0, "direction": "x"}}, "position.x_m"),
        ({"position": {"x_m": 1, "y_m": 0}}, "position.direction"),
        ({"storey": "L01"}, "storey"),
    ],
)
def test_an_unsound_wall_is_not_stored(api, wall, change, field):
    assert field in api.faults("PATCH", f"walls/{wall.pk}/", {"version": 1} | change)
    assert Wall.objects.get().version == 1


def test_a_new_wall_opens_on_its_page_and_is_checked(api, project, engineer):
    walls = f"projects/{project.pk}/walls/"
    assert "method" in api.faults("POST", walls, new_wall() | {"method": "masonry-compression"})
    place = {"x_m": 1.0, "y_m": 2.0, "direction": "x"}
    made = api("POST", walls, new_wall() | {"position": place}, 201)
    assert (made["position"], made["result"]["status"]) == (place, "pending")
    api("GET", f"runs/{made['result']['run']}/result/", status=409)
    assert "name" in api.faults("POST", walls, new_wall())
    assert engineer.get(f"/walls/{made['id']}/").context["form"].faults == []

    copy = api("POST", f"walls/{made['id']}/copy/", status=201)
    assert api("GET", f"walls/{copy['id']}/load-cases/")["results"] == new_wall()["load_cases"]
    assert api("PATCH", f"walls/{copy['id']}/", {"version": 1, "position": None})["position"] is None
    api("DELETE", f"walls/{copy['id']}/", status=204)
    assert [each["name"] for each in api("GET", walls)["results"]] == ["W2"]


def test_a_stale_pass_is_never_given_as_a_pass(api, project, make_wall):
    wall = api("GET", f"walls/{make_wall('W1').pk}/")
    draft = api("POST", f"projects/{project.pk}/packages/", {"title": "A", "walls": [wall["id"]]}, 201)
    run = wall["result"]["run"]
    api("POST", f"packages/{draft['id']}/submit/", {"runs": [run]})

    def statuses():
        return {
            api("GET", f"walls/{wall['id']}/")["result"]["status"],
            api("GET", f"projects/{project.pk}/walls/")["results"][0]["result"]["status"],
            api("GET", f"runs/{run}/")["result"]["status"],
            api("GET", f"walls/{wall['id']}/runs/")["results"][0]["result"]["status"],
            api("GET", f"runs/{run}/result/")["status"],
            api("GET", f"packages/{draft['id']}/")["sheets"][0]["result"]["status"],
        }

    assert statuses() == {"pass"}
    api("PATCH", f"projects/{project.pk}/", {"version": 1, "site": {"hazard_factor": 0.6}})
    assert statuses() == {"out_of_date"}
    assert api("GET", f"projects/{project.pk}/walls/?status=pass")["count"] == 0

    api("POST", f"projects/{project.pk}/runs/", status=202)
    waiting = api.last["Location"]
    assert api("GET", waiting)["count"] == 1
    jobs.work_through()
    assert api("GET", waiting)["count"] == 0


def test_load_cases_are_replaced_under_the_wall_s_version(api, wall):
    path, cases = f"walls/{wall.pk}/load-cases/", [case(f"U{n}", "combination", n) for n in range(150)]
    assert api("PUT", path, {"version": 1, "load_cases": cases})["version"] == 2
    assert api("PUT", path, {"version": 1, "load_cases": []}, 409)["version"] == 2
    assert api("GET", f"{path}?page=2")["results"] == cases[100:]


def test_many_walls_change_together_or_not_at_all(api, make_wall):
    walls = [make_wall("A"), make_wall("B")]
    path = f"projects/{walls[0].project_id}/walls/"

    def change(*strengths):
        pairs = zip(walls, strengths, strict=True)
        return {"walls": [{"id": wall.pk, "version": 1, "inputs": {"fc_mpa": fc}} for wall, fc in pairs]}

    assert set(api.faults("PATCH", path, change(35, -1))) == {"walls[1].inputs.fc_mpa"}
    assert [each["inputs"]["fc_mpa"] for each in api("PATCH", path, change(35, 40))["walls"]] == [35, 40]


def test_sizing_is_applied_only_to_the_wall_that_was_sized(api, project):
    path = f"walls/{api('POST', f'projects/{project.pk}/walls/', new_wall(), 201)['id']}/"

    def size():
        api("POST", f"{path}sizing/", status=202)
        jobs.work_through()
        return api("GET", api.last["Location"])

    first = size()
    api("PATCH", path, {"version": 1, "inputs": {"fc_mpa": 35}})
    assert api("GET", f"{path}sizing/")["candidates"] == []
    api("POST", f"{path}sizing/apply/", {"sizing": first["id"], "candidate": 0}, 409)
    second = size()
    wall = api("POST", f"{path}sizing/apply/", {"sizing": second["id"], "candidate": 0})
    assert (
        second["candidates"][0]["changes"]["vertical_bars"].items() <= wall["inputs"]["vertical_bars"].items()
    )


def test_each_method_s_example_is_stored_as_it_was_given_and_opens_on_its_page(api, engineer):
    files = {file["method"]: file for file in (example.calculation() for example in reversed(EXAMPLES))}
    for key, file in files.items():
        method, inputs = METHODS[key], dict(file["inputs"])
        described = inputs_of(method.inputs)
        held = {name: inputs.pop(name) for name in list(inputs) if described[name].about.from_project}
        held = {described[name].about.from_project: value for name, value in held.items()}
        building = {
            "storeys": held.pop("storeys", [{"name": "L1", "height_m": 3}]),
            "site": held.pop("site", {}),
        }
        details = {"name": key, "job_number": "1", "region": method.region, "settings": held}
        project = api("POST", "projects/", details | building, 201)
        given = {"name": "A", "method": key, "inputs": inputs, "load_cases": file.get("load_cases", [])}
        wall = api("POST", f"projects/{project['id']}/walls/", given, 201)
        assert api("GET", f"runs/{wall['result']['run']}/calculation/")["inputs"] == file["inputs"], key
        assert engineer.get(f"/walls/{wall['id']}/").context["form"].faults == [], key
