"""The three methods on the wall page."""

import pytest

from calcs.examples.rapidwall import EXAMPLES
from calcs.forms.wall import WallForm
from calcs.runs import start_check
from projects.models import Firm, Project, Wall
from projects.services import save_project, save_wall
from tests.pages import form_data, text
from tests.walls import changed

from .files import example, reading, unfilled_lintel


@pytest.fixture
def saved(people):
    project = Project(firm=Firm.objects.get(name="Test Firm"), name="Flats", job_number="J-1", region="au")
    save_project(project, people.engineer, [])

    def save(name, file):
        inputs = changed(file["inputs"], {"load_standard": None, "edition": None})
        wall = Wall(project=project, name=name, method=file["method"], inputs=inputs)
        save_wall(wall, people.engineer, file["load_cases"])
        start_check(wall, people.engineer)
        return wall

    return save


def test_each_example_keeps_its_verdict_through_the_form(engineer, saved):
    files = [(each.calculation(), each.status) for each in EXAMPLES] + [(unfilled_lintel(), "pass")]
    for index, (file, status) in enumerate(files):
        wall = saved(f"W{index}", file)
        data = form_data(engineer.get(wall.get_absolute_url()))
        shown = text(engineer.post(f"/parts/walls/{wall.pk}/preview/", data))
        assert ("Adopt the" if status == "pass" else "Not adequate") in shown


def test_only_a_reading_for_the_same_conditions_is_offered(saved):
    saved("Same", example("axial", eccentricity_mm=30, axial_reading=reading(333, "11.3", 30)))
    saved("Other", example("axial", eccentricity_mm=25, axial_reading=reading(377, "11.3", 25)))
    form = WallForm(saved("New", example("axial", eccentricity_mm=30)))
    [(words, _)] = [offer for section in form.entries.sections for offer in section.offers]
    assert "333 kN/m" in words
