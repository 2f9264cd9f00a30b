import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calcs import jobs
from calcs.examples.verification import EXAMPLES
from calcs.methods.registry import METHODS
from calcs.methods.schema import inputs_of
from tests import etabs
from tests.walls import changed, loaded

STARTING = changed(loaded()["inputs"], {"storeys": None, "forces": None})
TABLE = "Wall,Name,N,V,M\nP1,Case 1,100,20,30"
ANSWERS = {"force_unit": "kN", "moment_unit": "kNm", "compression": "positive"}


def test_a_table_is_questioned_previewed_confirmed_and_removed(api, project):
    imports, walls = f"projects/{project.pk}/imports/", f"projects/{project.pk}/walls/"
    questions = {each["field"]: each for each in api("POST", imports, {"text": TABLE}, 400)["errors"]}
    assert "kN" in questions["force_unit"]["choices"]
    path = f"imports/{api('POST', imports, {'text': TABLE} | ANSWERS, 201)['id']}/"

    needed = {each["field"] for each in api("POST", f"{path}preview/")["needed"]}
    assert {"kinds.Case 1", "inputs.fc_mpa"} <= needed
    assert set(api.faults("POST", f"{path}confirm/", {})) == needed
    assert "kinds" in api.faults("POST", f"{path}confirm/", {"kinds": {"Case 2": "wind"}})
    choices = {"kinds": {"Case 1": "combination"}, "inputs": STARTING}
    preview = api("POST", f"{path}preview/", choices)
    assert (preview["needed"], [wall["action"] for wall in preview["walls"]]) == ([], ["New"])
    assert api("GET", walls)["count"] == 0

    assert api("POST", f"{path}confirm/", choices)["state"] == "current"
    api("POST", f"{path}confirm/", choices, 409)
    cases = f"walls/{api('GET', walls)['results'][0]['id']}/load-cases/?imported=true"
    [row] = api("GET", cases)["results"]
    assert (row["n_kn"], row["v_kn"], row["m_knm"], row["source"]) == (100, 20, 30, "Row 2")
    assert "replaces" in api.faults("POST", imports, {"text": TABLE} | ANSWERS)
    api("DELETE", path, status=204)
    assert api("GET", cases)["count"] == 0


def test_a_workbook_adds_walls_and_the_next_one_replaces_their_forces(api, project, engineer):
    def upload(**more):
        form = {"file": SimpleUploadedFile("forces.xlsx", etabs.workbook()), **more}
        return api.upload(f"projects/{project.pk}/imports/", form)["id"]

    first = upload()
    unknown = [name for name, kind in api("POST", f"imports/{first}/preview/")["kinds"].items() if not kind]
    api("POST", f"imports/{first}/confirm/", {"kinds": dict.fromkeys(unknown, "none"), "inputs": STARTING})
    api("POST", f"imports/{upload(replaces=first)}/confirm/")
    jobs.work_through()
    assert api("GET", f"imports/{first}/")["state"] == "replaced"
    walls = api("GET", f"projects/{project.pk}/walls/")["results"]
    assert [wall["pier"] for wall in walls] == ["P1", "P2"]
    assert engineer.get(f"/walls/{walls[0]['id']}/").context["form"].faults == []


@pytest.mark.parametrize("key", ["rapidwall-wall", "sandwich-wall"])
def test_a_table_gives_a_wall_for_each_storey_of_a_panel_system(api, key):
    method = METHODS[key]
    inputs = next(file for file in (each.calculation() for each in EXAMPLES) if file["method"] == key)[
        "inputs"
    ]
    own = {
        name: value for name, value in inputs.items() if not inputs_of(method.inputs)[name].about.from_project
    }
    details = {
        "name": "A",
        "job_number": "1",
        "region": method.region,
        "storeys": [{"name": "L1", "height_m": 3}],
    }
    project = f"projects/{api('POST', 'projects/', details, 201)['id']}/"
    table = (
        "Wall,Storey,Name,Kind,N (kN),V (kN),M (kNm)\nP1,L1,U,combination,9,2,3\nP1,L2,U,combination,4,1,1"
    )
    confirm = f"imports/{api('POST', f'{project}imports/', {'text': table}, 201)['id']}/confirm/"
    choices = {"method": key, "inputs": own}
    assert set(api.faults("POST", confirm, choices)) == {"heights_m.L2"}
    api("POST", confirm, choices | {"heights_m": {"L2": 2.7}})
    walls = api("GET", f"{project}walls/")["results"]
    assert {wall["storey"]: wall["inputs"]["height_mm"] for wall in walls} == {"L1": 3000, "L2": 2700}
