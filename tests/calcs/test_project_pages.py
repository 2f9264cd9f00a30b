import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calcs import jobs
from projects.models import Firm, Project, Role
from projects.people import add_person
from tests.conftest import signed_in
from tests.pages import error_at, form_data, text, tree
from tests.walls import case

NEW = {
    "name": "Library",
    "job_number": "7",
    "version": "0",
    "site.town": "Nelson",
    "site.subsoil_class": "D",
    "site.importance_level": "3",
    "site.design_life_years": "50",
    "storeys": ["a"],
    "storeys.a.name": "Roof",
    "storeys.a.height_m": "3,5",
    "storeys.a.occupancy": "roof",
}


@pytest.fixture
def url(project):
    return f"/projects/{project.pk}/edit/"


@pytest.fixture
def data(engineer, url):
    return form_data(engineer.get(url))


def test_create(engineer):
    assert "No projects yet" in text(engineer.get("/"))
    page = engineer.post("/projects/new/?region=nz", NEW, follow=True)
    project = Project.objects.get()
    assert (project.firm.name, project.site["importance_level"]) == ("Test Firm", 3)
    assert project.storeys.get().height_m == 3.5
    assert "Nothing here yet" in text(page)


def test_an_empty_form_says_what_is_needed(engineer):
    response = engineer.post("/projects/new/?region=nz", form_data(engineer.get("/projects/new/?region=nz")))
    assert error_at(response, "site.subsoil_class") == "This is needed."
    assert "Enter at least one row" in text(response)
    assert not Project.objects.exists()


def test_bad_storeys_are_marked_and_kept(engineer):
    second = {"storeys": ["a", "b"], "storeys.b.name": "Roof", "storeys.b.height_m": "3100"}
    response = engineer.post("/projects/new/?region=nz", NEW | second)
    assert "For 3100 mm, enter 3.1" in error_at(response, "storeys.b.height_m")
    assert form_data(response)["storeys.a.height_m"] == ["3,5"]
    response = engineer.post("/projects/new/?region=nz", NEW | second | {"storeys.b.height_m": "3.1"})
    assert "also named “Roof”" in error_at(response, "storeys.b.name")


def test_a_person_in_two_firms_chooses_one_of_their_own(people, engineer):
    add_person("Second Firm", people.engineer.email, "", [Role.ENGINEER], "")
    for firm in ("Other Firm", "Second Firm"):
        engineer.post("/projects/new/?region=nz", NEW | {"firm": Firm.objects.get(name=firm).pk})
    assert Project.objects.get().firm.name == "Second Firm"


def test_the_page_lists_status_governing_check_and_utilisation(engineer, project, make_wall):
    make_wall("W1")
    make_wall("W2", vertical_bars={"spacing_mm": 392})
    page = text(engineer.get(project.get_absolute_url()))
    assert "W1 Concrete shear wall, NZS 3101 Pass Flexure above the hinge 0.86" in page  # 13,019 / 15,160
    assert "W2 Concrete shear wall, NZS 3101 Fail Vertical bar spacing 1.31" in page  # 392 / 300


def test_the_page_makes_a_fixed_number_of_queries(engineer, project, make_wall):
    def queries():
        with CaptureQueriesContext(connection) as made:
            engineer.get(project.get_absolute_url())
        return len(made)

    make_wall("W0", [case("G", "permanent", storey="L01")])
    few = queries()
    for index in range(1, 5):
        make_wall(f"W{index}", [case("G", "permanent", storey="L02")])
    assert queries() == few


def test_changing_the_site_dates_the_results_until_they_are_checked_again(engineer, wall, url, data):
    engineer.post(url, data | {"site.hazard_factor": "0.6"})
    page = text(engineer.get(wall.project.get_absolute_url()))
    assert "W1 Concrete shear wall, NZS 3101 Out of date" in page
    assert "Pass" not in page
    engineer.post(f"/projects/{wall.project.pk}/check/")
    jobs.work_through()
    assert "W1 Concrete shear wall, NZS 3101 Fail" in text(engineer.get(wall.project.get_absolute_url()))


def test_a_gap_in_the_storeys_is_named_on_the_wall_and_by_its_run(engineer, wall, url, data):
    engineer.post(url, data | {f"storeys.{data['storeys'][1]}.dead_kpa": ""})
    page = engineer.get(wall.get_absolute_url())
    assert "In the project: Storeys, L02, Dead load" in text(page)
    engineer.post(wall.get_absolute_url(), form_data(page) | {"fc_mpa": "40"})
    jobs.work_through()
    listing = text(engineer.get(wall.project.get_absolute_url()))
    assert "Could not run Storeys, L02, Dead load: The equivalent static method needs this" in listing
    assert "Try again" in listing


def test_load_cases_follow_a_renamed_storey_but_not_a_shifted_row(engineer, make_wall, url, data):
    wall = make_wall("W1", [case("G", "permanent", storey="L02")])
    first, second, *_ = data["storeys"]
    engineer.post(url, data | {f"storeys.{second}.name": "Podium"})
    assert wall.load_cases.get().storey.name == "Podium"
    shifted = {f"storeys.{first}.name": "Podium", f"storeys.{second}.name": "Plant"}
    engineer.post(url, form_data(engineer.get(url)) | shifted)
    storey = wall.load_cases.get().storey
    assert (storey.name, storey.position) == ("Podium", 0)


def test_a_storey_with_load_cases_cannot_be_removed(engineer, project, make_wall, url, data):
    make_wall("W1", [case("G", "permanent", storey="Roof")])
    response = engineer.post(url, data | {"storeys": data["storeys"][:2]})
    assert "Storey “Roof” cannot be removed: it has load cases on W1" in text(response)
    assert project.storeys.count() == 5


def test_the_second_of_two_editors_is_told(engineer, people, url, data):
    signed_in(people.senior).post(url, data | {"client": "First"})
    refused = engineer.post(url, data | {"client": "Second"})
    assert Project.objects.get().client == "First"
    engineer.post(url, form_data(refused))
    assert Project.objects.get().client == "Second"


def test_markup_in_names_stays_text(engineer, make_wall, project, url, data):
    name = "<script>x</script>"
    wall = make_wall(name)
    engineer.post(url, data | {"name": name, "client": name, f"storeys.{data['storeys'][0]}.name": name})
    for address in (
        "/",
        url,
        project.get_absolute_url(),
        wall.get_absolute_url(),
        f"/walls/{wall.pk}/delete/",
    ):
        page = engineer.get(address)
        assert name in text(page)
        assert not tree(page).xpath("//script[not(@src)]")
