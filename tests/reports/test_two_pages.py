"""One draft, open in two places."""

from reports.contents import parts_of
from reports.models import Package
from tests.packages import draft_of
from tests.pages import text, tree


def version(response):
    [found] = tree(response).xpath("//input[@name='version']/@value")
    return {"version": found}


def test_an_older_form_does_not_replace_a_scope_unasked(draft, wall, engineer):
    url = f"/packages/{draft.pk}/edit/"
    older = version(engineer.get(url)) | {"walls": wall.pk, "title": "Walls"}
    engineer.post(url, older | {"scope": "First"})
    told = engineer.post(url, older | {"scope": "Second"})
    assert "saved from another page" in text(told) and "Second" in text(told)
    assert Package.objects.get().scope == "First"
    engineer.post(url, older | version(told) | {"scope": "Second"})
    assert Package.objects.get().scope == "Second"


def test_an_older_form_does_not_blank_a_justification(make_wall, people, engineer):
    package = draft_of(people.engineer, make_wall("W1", product="conventional"))
    url, field = f"/packages/{package.pk}/submit/", f"justification.{parts_of(package)[0].shortfalls[0].key}"
    older = version(engineer.get(package.get_absolute_url()))
    engineer.post(url, older | {field: "See drawing S12."})
    assert "saved from another page" in text(engineer.post(url, older | {field: ""}))
    assert parts_of(package)[0].shortfalls[0].justification == "See drawing S12."
