"""What each release wrote, which every later release must open. A failure here is mended in the product."""

import pytest

from calcs import __version__, jobs
from calcs.methods import calculate, read_calculation
from calcs.runs import start_checks
from reports.transfer import import_project
from tests.processes import wallcalc

from .restored import RELEASES, assert_usable

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def test_this_release_is_kept():
    assert __version__.partition(".")[0] in [release.name for release in RELEASES]


@each_release
def test_its_backup_restores(release, tmp_path):
    done = wallcalc(tmp_path, "restore", release / "backup.zip", DATABASE_URL="")
    assert (done.returncode, done.stderr) == (0, "")
    assert_usable(tmp_path, (release / "issued.pdf").read_bytes(), DATABASE_URL="")


@each_release
def test_its_exported_project_imports(release, people):
    with (release / "project.zip").open("rb") as file:
        project = import_project(file, people.engineer.firms().get(), people.engineer)
    start_checks(project, people.engineer)
    jobs.work_through()
    assert project.runs.get().status == "pass"
    assert project.earlier_issues.get().file.read() == (release / "issued.pdf").read_bytes()


def test_an_export_with_packages_imports(people):
    with (RELEASES[0] / "project-with-packages.zip").open("rb") as file:
        project = import_project(file, people.engineer.firms().get(), people.engineer)
    assert list(project.packages.values_list("title", "revision", "state")) == [("Walls", "B", "draft")]


@each_release
def test_its_calculation_files_run(release):
    files = list(release.glob("calculations/*.json"))
    assert files
    for file in files:
        assert calculate(read_calculation(file.read_bytes())).checks, file.name
