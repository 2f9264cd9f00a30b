from types import SimpleNamespace

import pytest
from django.test import Client
from hypothesis import settings as hypothesis

from calcs import jobs
from calcs.models import Run
from calcs.runs import start_check
from config.application import collect_less_often
from projects.models import Firm, Project, Role, Wall
from projects.people import add_person
from projects.services import save_project, save_wall

from .walls import changed, holmes

hypothesis.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
hypothesis.load_profile("seeded")

PASSWORD = "a test password"


def pytest_collection_finish():
    collect_less_often()


@pytest.fixture
def people(db):
    def person(key, firm, *roles):
        return add_person(firm, f"{key}@example.com", f"Demo {key.title()}", roles, PASSWORD)[0]

    return SimpleNamespace(
        engineer=person("engineer", "Test Firm", Role.ENGINEER),
        reviewer=person("reviewer", "Test Firm", Role.REVIEWER),
        senior=person("senior", "Test Firm", Role.ENGINEER, Role.REVIEWER),
        viewer=person("viewer", "Test Firm", Role.VIEWER),
        admin=person("admin", "Test Firm", Role.ADMIN),
        outsider=person("outsider", "Other Firm", *Role),
    )


@pytest.fixture
def project(people):
    inputs = holmes()["inputs"]
    firm = Firm.objects.get(name="Test Firm")
    made = Project(firm=firm, name="Apartments", job_number="J-17", region="nz", site=inputs["site"])
    save_project(made, people.engineer, inputs["storeys"])
    return made


@pytest.fixture
def make_wall(project, people):
    """Save a variation on the Holmes wall, and check it."""

    def make(name, load_cases=(), **changes):
        inputs = changed(holmes(**changes)["inputs"], {"site": None, "storeys": None})
        wall = Wall(project=project, name=name, method="concrete-wall-nz", inputs=inputs)
        save_wall(wall, people.engineer, load_cases)
        start_check(wall, people.engineer)
        jobs.work_through(Run)
        return wall

    return make


@pytest.fixture
def wall(make_wall):
    return make_wall("W1")


def signed_in(user):
    client = Client()
    client.force_login(user)
    return client


@pytest.fixture
def engineer(people):
    return signed_in(people.engineer)


@pytest.fixture
def quick_pdf(monkeypatch):
    """Stands in for the renderer and the seal, in tests of what happens round them. Collects the documents."""
    documents = []

    def render(document, progress, kept):
        documents.append(document)
        return b"%PDF-" + document.model_dump_json().encode()

    monkeypatch.setattr("reports.tasks.render_in_child", render)
    monkeypatch.setattr("reports.tasks.seal_pdf", lambda content, firm: content)
    return documents
