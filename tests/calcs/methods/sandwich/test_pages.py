"""The forms that are made from the sandwich methods' inputs."""

import json

import pytest

from calcs import jobs
from calcs.examples.emmedue import EXAMPLES
from calcs.models import Run
from calcs.runs import start_check
from projects.models import Wall
from projects.services import save_project, save_wall
from tests.pages import HTMX, form_data, text
from tests.walls import values

from .files import short_wall, uls

PLACED = short_wall(
    uls(situation="accidental", n_kn=100, v_kn=20),
    starter_bars={"spacing_mm": None, "positions_mm": [100, 900]},
)


@pytest.mark.parametrize(
    "file", [*(each.calculation() for each in EXAMPLES), PLACED], ids=lambda f: f["title"]
)
def test_a_file_saved_through_its_form_gives_the_same_values(file, project, people, engineer):
    project.region, project.site = "eu", {}
    save_project(project, people.engineer, [])
    wall = Wall(project=project, name="Member", method=file["method"], inputs=file["inputs"])
    save_wall(wall, people.engineer, file.get("load_cases", []))
    start_check(wall, people.engineer)
    jobs.work_through()
    url = wall.get_absolute_url()
    saving = engineer.post(url, form_data(engineer.get(url)), headers=HTMX)
    assert "Saved" in text(saving) and "Not saved" not in text(saving)
    jobs.work_through()
    saved = engineer.get(f"/runs/{Run.objects.latest('pk').pk}/calculation.json")
    assert values(json.loads(saved.getvalue())) == values(file)
