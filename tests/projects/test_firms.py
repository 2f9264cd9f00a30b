import io

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from projects.accounts import firms
from projects.people import grant
from tests.pages import text, tree


def png(width):
    content = io.BytesIO()
    Image.new("RGB", (width, 100)).save(content, "PNG")
    return SimpleUploadedFile("logo.png", content.getvalue())


def at(firm, user, action=""):
    return f"/firms/{firm.pk}/people/{user.pk}/{action}"


def test_only_admins_have_the_link_to_the_firm(admin, engineer, firm):
    for client, linked in ((admin, True), (engineer, False)):
        assert (f"/firms/{firm.pk}/" in tree(client.get("/")).xpath("//header//@href")) is linked


def test_logos_are_redrawn_and_old_ones_kept(admin, engineer, firm):
    names = set()
    for width in (50, 1600):
        admin.post(
            firm.get_absolute_url(), {"name": "Renamed", "details": "1 Road\r\nTown", "logo": png(width)}
        )
        firm.refresh_from_db()
        names.add(firm.logo.name)
    assert (firm.name, firm.details) == ("Renamed", "1 Road\nTown")
    assert Image.open(io.BytesIO(engineer.get(f"/firms/{firm.pk}/logo/").getvalue())).size == (800, 50)
    page = admin.post(firm.get_absolute_url(), {"name": "Renamed", "remove_logo": "on"}, follow=True)
    assert "Renamed from Test Firm" in text(page)
    assert engineer.get(f"/firms/{firm.pk}/logo/").status_code == 404
    assert [default_storage.exists(name) for name in names] == [True, True]


def test_bad_details_are_refused_at_their_fields(admin, firm):
    data = {"name": "other  FIRM", "details": "Kept", "logo": SimpleUploadedFile("logo.png", b"<svg/>")}
    page = tree(admin.post(firm.get_absolute_url(), data))
    assert "Another firm" in page.get_element_by_id("id_name_error").text
    assert "not a PNG" in page.get_element_by_id("id_logo_error").text
    assert page.get_element_by_id("id_details").text.strip() == "Kept"
    assert not firm.events.exists()


def test_roles_are_replaced(admin, firm, people):
    page = admin.post(at(firm, people.senior), {"roles": ["reviewer", "admin"]}, follow=True)
    assert "Admin, reviewer (was engineer, reviewer)" in text(page)
    assert "at least one role" in text(admin.post(at(firm, people.senior)))
    assert people.senior.roles_in(firm.pk) == {"admin", "reviewer"}


def test_deactivation_ends_access_at_once_and_in_that_firm_only(admin, engineer, firm, people, project):
    other = people.outsider.firms().get()
    grant(other, people.engineer, ["viewer"])
    admin.post(at(firm, people.engineer, "deactivate/"))
    assert engineer.get(project.get_absolute_url()).status_code == 404
    assert list(people.engineer.firms()) == [other]
    assert "already deactivated" in text(
        admin.post(at(firm, people.engineer), {"roles": "admin"}, follow=True)
    )
    admin.post(at(firm, people.engineer, "reactivate/"))
    assert people.engineer.roles_in(firm.pk) == {"engineer"}
    assert [event.action for event in firm.events.all()] == ["deactivated", "reactivated"]


def test_a_firm_keeps_an_admin(admin, firm, people):
    for action in ("", "deactivate/"):
        assert "only admin" in text(
            admin.post(at(firm, people.admin, action), {"roles": "viewer"}, follow=True)
        )
    admin.post(at(firm, people.senior), {"roles": "admin"})
    assert admin.post(at(firm, people.admin), {"roles": "viewer"}).url == "/"
    with pytest.raises(PermissionDenied):
        firms.deactivate(firm, people.admin, people.senior)


@pytest.mark.parametrize("action", ["", "deactivate/", "reactivate/"])
def test_another_firms_people_are_out_of_reach(admin, firm, people, action):
    assert admin.post(at(firm, people.outsider, action), {"roles": "viewer"}).status_code == 404
