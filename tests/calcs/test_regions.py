"""Projects with editions and national parameters, and the demo's examples in them."""

import pytest

from calcs import jobs
from calcs.examples.verification import EXAMPLES
from calcs.methods import calculate
from calcs.models import Run
from config.demo import load_demo
from projects.models import Project, User, Wall
from tests.conftest import signed_in
from tests.pages import error_at, form_data, text


def new_project(client, region, **typed):
    url = f"/projects/new/?region={region}"
    return client.post(url, form_data(client.get(url)) | {"name": "New", "job_number": "1"} | typed)


def test_a_region_is_chosen_first(engineer):
    assert all(
        title in text(engineer.get("/projects/new/")) for title in ("New Zealand", "Australia", "Eurocodes")
    )


def test_the_current_editions_are_the_default_and_a_site_is_optional(engineer):
    new_project(engineer, "au")
    project = Project.objects.get()
    assert (project.site, project.storeys.count()) == ({}, 0)
    assert set(project.settings.values()) == {"as1170.0-2002", "2024", "2018"}
    page = text(engineer.get(f"/projects/{project.pk}/walls/new/seismic-au/"))
    assert "In the project: Site" in page
    assert "In the project: Storeys" in page
    assert engineer.get(f"/projects/{project.pk}/walls/new/seismic-eu/").status_code == 404


def test_half_a_site_is_questioned(engineer):
    response = new_project(engineer, "au", **{"site.hazard_factor": "0.1"})
    assert error_at(response, "site.subsoil_class") == "This is needed."


def test_national_parameters_are_stored(engineer):
    row = {"category": "A", "psi_0": "0,8", "psi_1": "0.6", "psi_2": "0.4"}
    typed = {"action_factors.gamma_g": "1.3", "psi_factors": ["a"]} | {
        f"psi_factors.a.{k}": v for k, v in row.items()
    }
    new_project(engineer, "eu", **typed)
    settings = Project.objects.get().settings
    assert (settings["action_factors"]["gamma_g"], settings["psi_factors"][0]["psi_0"]) == (1.3, 0.8)


@pytest.fixture
def demo(db):
    load_demo()
    return signed_in(User.objects.get(name="Demo Engineer"))


def test_every_demo_example_keeps_its_values_through_its_form(demo):
    for example in filter(lambda example: example.demo, EXAMPLES):
        file = example.calculation()
        wall = Wall.objects.get(project__name=example.demo, name=file["title"])
        url = wall.get_absolute_url()
        assert demo.post(url, form_data(demo.get(url))).status_code == 302, example.key
        jobs.work_through(Run)
        stored, expected = wall.runs.last().record, calculate(file)
        assert (stored.status, stored.values) == (example.status, expected.values), example.key


def test_an_edition_dates_only_the_results_that_use_it(demo):
    project = Project.objects.get(name="Brick and block walls")
    url = f"/projects/{project.pk}/edit/"
    demo.post(url, form_data(demo.get(url)) | {"earthquake_edition": "2007"})
    assert text(demo.get(project.get_absolute_url())).count("Out of date") == 1
    demo.post(f"/projects/{project.pk}/check/")
    jobs.work_through(Run)
    assert "AS 1170.4-2007, superseded" in text(demo.get(Run.objects.last().get_absolute_url()))
