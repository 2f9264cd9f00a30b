from datetime import timedelta

import pytest
from django.core import serializers
from django.test import Client
from django.utils import timezone

from projects.accounts import invitations
from projects.models import AuditEvent, Invitation, User
from projects.people import grant
from projects.services import Refused
from tests.conftest import PASSWORD, signed_in
from tests.pages import text, tree

from .signing_in import NEW, is_in

PERSON = {"name": "Demo Newcomer", **NEW}


@pytest.fixture
def invite(admin, firm):
    return lambda email: admin.post(
        f"/firms/{firm.pk}/invitations/new/", {"email": email, "roles": "reviewer"}
    )


def link_on(page):
    return tree(page).get_element_by_id("link").text


def test_a_new_person_joins_once(invite, firm, client, settings, mailoutbox):
    settings.EMAIL_HOST = "mail.example"
    link = link_on(invite("New@Example.com"))
    assert [(mail.to, link in mail.body) for mail in mailoutbox] == [(["new@example.com"], True)]
    assert link.split("/")[-2] not in serializers.serialize(
        "json", [*Invitation.objects.all(), *AuditEvent.objects.all()]
    )
    assert "too short" in text(client.post(link, PERSON | {"password1": "x", "password2": "x"}))
    assert "differ" in text(client.post(link, PERSON | {"password2": "x"}))
    assert "You have joined Test Firm" in text(client.post(link, PERSON, follow=True))
    assert is_in(client)
    assert User.objects.get(email="new@example.com").roles_in(firm.pk) == {"reviewer"}
    assert "has been used" in text(client.post(link, follow=True))


def test_a_mail_failure_loses_nothing(invite, broken_mail, client):
    page = invite("new@example.com")
    assert "could not be sent" in text(page)
    client.post(link_on(page), PERSON)
    assert is_in(client)


def test_only_its_owner_can_accept_for_an_account_that_exists(invite, admin, firm, people, client):
    link = link_on(invite("outsider@example.com"))
    assert "Sign in to accept" in text(client.post(link, PERSON))
    assert "cannot accept" in text(admin.post(link, PERSON))
    with pytest.raises(Refused):
        invitations.accept_as_new(Invitation.objects.get(), "Demo Newcomer", "another phrase")
    owner = signed_in(people.outsider)
    owner.get(link)
    assert people.outsider.roles_in(firm.pk) == set()
    owner.post(link, PERSON)
    people.outsider.refresh_from_db()
    assert people.outsider.roles_in(firm.pk) == {"reviewer"}
    assert people.outsider.check_password(PASSWORD)


@pytest.mark.parametrize("end", ["expired", "revoked", "replaced", "its admin left"])
def test_a_link_stops_working(invite, admin, firm, people, end):
    link = link_on(invite("new@example.com"))
    found = Invitation.objects.get()
    if end == "expired":
        Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    elif end == "revoked":
        admin.post(f"/firms/{firm.pk}/invitations/{found.pk}/revoke/")
    elif end == "replaced":
        invite("new@example.com")
    else:
        grant(firm, people.senior, ["admin"])
        signed_in(people.senior).post(f"/firms/{firm.pk}/people/{people.admin.pk}/deactivate/")
    assert "has been revoked or has expired" in text(Client().post(link, PERSON, follow=True))
    with pytest.raises(Refused):  # as for a request that had already looked it up
        invitations.accept_as_new(found, "Demo Newcomer", PASSWORD)
    assert not User.objects.filter(email="new@example.com").exists()


def test_another_firm_cannot_revoke_it(invite, people):
    invite("new@example.com")
    other, invitation = people.outsider.firms().get(), Invitation.objects.get()
    signed_in(people.outsider).post(f"/firms/{other.pk}/invitations/{invitation.pk}/revoke/")
    assert Invitation.objects.exists()


def test_present_and_former_members_are_not_invited(invite, admin, firm, people):
    assert "already in the firm" in text(invite("Viewer@example.com"))
    admin.post(f"/firms/{firm.pk}/people/{people.viewer.pk}/deactivate/")
    assert "Reactivate them" in text(invite("viewer@example.com"))
