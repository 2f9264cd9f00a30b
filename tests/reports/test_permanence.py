"""What the database itself refuses, whatever the program asks. CI also runs these on PostgreSQL."""

import pytest
from django.db import IntegrityError, connection, transaction

from calcs.models import Run
from projects.models import AuditEvent, Project
from projects.services import Refused, delete_wall
from reports import permanence, review, services
from reports.models import Item, Package
from tests.packages import approve, issue
from tests.pages import text

pytestmark = pytest.mark.usefixtures("quick_pdf")


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE projects_auditevent SET action = 'other'",
        "DELETE FROM projects_auditevent",
        "UPDATE reports_package SET title = 'Other'",
        "UPDATE reports_package SET state = 'in-review'",
        "UPDATE reports_package SET state = 'approved'",
        "DELETE FROM reports_package",
        "UPDATE reports_item SET in_full = NOT in_full",
        "UPDATE reports_item SET run_id = NULL",
        "DELETE FROM reports_item",
        "INSERT INTO reports_item (package_id, position, subject, in_full, notes, justifications) "
        "SELECT package_id, 1, 99, in_full, notes, justifications FROM reports_item",
        "UPDATE calcs_run SET status = 'fail'",
        "UPDATE calcs_run SET sheet = '{}'",
        "DELETE FROM calcs_run",
        "UPDATE reports_rendering SET sha256 = ''",
        "UPDATE reports_rendering SET state = 'queued'",
        "DELETE FROM reports_rendering",
    ],
)
def test_issued_work_and_the_log_cannot_be_changed(draft, people, statement):
    issue(draft, people)
    with (
        pytest.raises(IntegrityError, match="is permanent"),
        transaction.atomic(),
        connection.cursor() as cursor,
    ):
        cursor.execute(statement)


def test_deleting_a_wall_only_unlinks_it(draft, wall, people):
    issue(draft, people)
    delete_wall(wall, people.engineer)
    assert (Item.objects.get().wall, Run.objects.get().wall, Run.objects.get().status) == (None, None, "pass")


def test_a_sheet_altered_behind_the_triggers_is_not_approved(submitted, people):
    permanence.before_migrating("default", plan=["a migration"])
    run = Run.objects.get()
    Run.objects.update(sheet=run.sheet | {"title": "Other"})
    with pytest.raises(Refused, match="has been altered"):
        approve(submitted, people.reviewer)


def test_a_project_with_issued_work_is_archived_and_not_deleted(draft, wall, people, engineer):
    issue(draft, people)
    url = f"/projects/{draft.project_id}/archive/"
    assert "not deleted" in text(engineer.post(url, {"action": "delete", "job_number": "J-17"}))
    engineer.post(url, {"action": "archive"})
    assert engineer.post(f"/walls/{wall.pk}/delete/").status_code == 403
    assert engineer.post(f"/packages/{draft.pk}/revise/").status_code == 403
    assert "Download the issued PDF" in text(engineer.get(draft.get_absolute_url()))
    engineer.post(url, {"action": "restore"})
    timeline = text(engineer.get(f"/projects/{draft.project_id}/timeline/"))
    assert (
        timeline.index("Project brought back")
        < timeline.index("Project archived")
        < timeline.index("Package issued")
    )


def test_a_project_without_is_deleted_and_its_log_stays(submitted, people, engineer):
    review.start_thread(submitted.items.get(), people.reviewer, "", "Why?")
    services.withdraw(submitted, people.engineer)
    engineer.post(f"/packages/{submitted.pk}/revise/")
    url, before = f"/projects/{submitted.project_id}/archive/", AuditEvent.objects.count()
    assert "type its job number" in text(engineer.post(url, {"action": "delete"}))
    engineer.post(url, {"action": "delete", "job_number": "J-17"})
    assert (Project.objects.count(), Package.objects.count()) == (0, 0)
    # Once in the project's log, and once in the firm's, where an admin can still read it.
    assert [each.action for each in AuditEvent.objects.order_by("pk")[before:]] == ["project deleted"] * 2
