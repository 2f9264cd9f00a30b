import io
import json
import zipfile

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from calcs import archive, jobs
from calcs.runs import latest_results
from calcs.snapshots import Snapshots
from config.demo.rapidwall_building import add_rapidwall_building
from projects.models import Project
from projects.services import save_wall
from reports import drafts
from reports.contents import parts_of
from reports.models import Package, Rendering
from tests.calcs.test_imports import STARTING, confirm, upload
from tests.conftest import signed_in
from tests.etabs import workbook
from tests.packages import draft_of, issue
from tests.pages import text
from tests.walls import case


@pytest.fixture
def exported(project, make_wall, engineer, people, quick_pdf):
    issue(
        draft_of(people.engineer, make_wall("Ōtāhuhu =1", [case("G", "permanent", 0.1 + 0.2, storey="L02")])),
        people,
    )
    confirm(engineer, upload(engineer, project, workbook()), **STARTING)
    return engineer.get(f"/projects/{project.pk}/export/").getvalue()


def bring_in(client, content):
    return client.post("/projects/import/", {"file": SimpleUploadedFile("a.wallcalc", content)})


def files(project):
    snapshots = Snapshots(project)
    return [snapshots.file(wall) for wall in snapshots.walls]


def test_another_firm_imports_it_whole(exported, project, people):
    outsider = signed_in(people.outsider)
    bring_in(outsider, exported)
    new = Project.objects.get(firm__name="Other Firm")
    assert files(new) == files(project)
    assert archive.save(new).imports == archive.save(project).imports
    assert (
        outsider.get(f"/earlier-pdfs/{new.earlier_issues.get().pk}/").getvalue()
        == Rendering.objects.get().file.read()
    )
    assert list(new.packages.values_list("revision", "state")) == [("B", "draft")]
    again = outsider.get(f"/projects/{new.pk}/export/").getvalue()
    assert zipfile.ZipFile(io.BytesIO(again)).namelist() == zipfile.ZipFile(io.BytesIO(exported)).namelist()


def test_a_draft_arrives_with_what_was_written_for_it(project, make_wall, people, engineer):
    short, sound = make_wall("W2", product="conventional"), make_wall("W1")
    draft, picture = Package(project=project), io.BytesIO()
    drafts.save_draft(draft, people.engineer, "Core", [short, sound], [sound.pk], scope="Walls only.")
    drafts.justify(draft, people.senior, {parts_of(draft)[0].shortfalls[0].key: "See S12."})
    Image.new("RGB", (30, 20), "red").save(picture, "PNG")
    drafts.add_note(draft.items.first(), people.senior, "The end zone", (picture.getvalue(), "png"))

    bring_in(engineer, engineer.get(f"/projects/{project.pk}/export/").getvalue())
    jobs.work_through()
    new = Package.objects.exclude(project=project).get()
    assert new.project.name == "Apartments (imported)"
    assert (str(new), new.scope) == ("Core, revision A", "Walls only.")
    assert list(new.items.values_list("wall__name", "in_full")) == [("W2", True), ("W1", False)]
    assert parts_of(new)[0].shortfalls[0].justification == "See S12."
    assert people.senior in new.authors.all()
    [note] = new.items.first().notes
    assert (note["text"], note["author"]) == ("The end zone", "Demo Senior")
    assert Image.open(default_storage.open(note["file"])).convert("RGB").getcolors() == [(600, (255, 0, 0))]


def test_a_copy_keeps_the_plan_and_who_edited_it(engineer, people, project):
    building = add_rapidwall_building(project.firm, people.engineer)
    wall = building.walls.last()
    wall.inputs |= {"fc_mpa": 40}
    save_wall(wall, people.senior)
    engineer.post(f"/projects/{building.pk}/copy/")
    jobs.work_through()
    copy = Project.objects.get(name__endswith="(copy)")
    assert files(copy) == files(building)
    assert people.senior in copy.walls.last().editors.all()
    assert all(result.current for result in latest_results(Snapshots(copy)).values())


def tampered(content, change):
    source, output = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    members = {name: source.read(name) for name in source.namelist()}
    contents = json.loads(members["project.json"])
    change(contents["project"], members)
    with zipfile.ZipFile(output, "w") as file:
        for name, data in (members | {"project.json": json.dumps(contents)}).items():
            file.writestr(name, data)
    return output.getvalue()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda project, members: project.update(format=2), "later version"),
        (
            lambda project, members: project["walls"][1]["inputs"].update(length_mm=6),
            "length_mm: Must be from 300",
        ),
        (lambda project, members: project["walls"][1]["inputs"].update(lenght=6), "Unknown field"),
        (lambda project, members: project["walls"][0]["load_cases"][0].pop("kind"), "kind: This is needed"),
        (lambda project, members: project["walls"][1].update(direction="z"), "direction"),
        (lambda project, members: project["walls"][0].update(name="Other"), "a sheet for a wall that"),
        (lambda project, members: project["storeys"].clear(), "at least one row"),
        (lambda project, members: members.update({list(members)[1]: b"%PDF"}), "not as it was exported"),
    ],
)
def test_an_unsound_file_is_refused_whole(exported, engineer, change, message):
    assert message in text(bring_in(engineer, tampered(exported, change)))
    assert Project.objects.count() == 1


def test_a_file_that_is_no_export(exported, engineer):
    for content in (b"hello", exported[:200], workbook()):
        assert "not a project that Wallcalc exported" in text(bring_in(engineer, content))
