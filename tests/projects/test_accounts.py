import re

import pytest
from django.db import connection
from django.test import Client

from projects.accounts import confirm_password
from projects.models import AuditEvent, Role
from projects.people import add_person
from tests.conftest import PASSWORD
from tests.pages import text

from .signing_in import NEW, is_in, sign_in


def test_signing_in_ignores_the_case_of_the_email_but_not_the_password(db, client):
    add_person("Firm", "Mixed@Example.com", "Demo Engineer", [Role.ENGINEER], PASSWORD)
    assert "password is wrong" in text(sign_in(client, "mixed@example.com", PASSWORD.upper()))
    assert "Demo Engineer" in text(sign_in(client, "MIXED@example.COM"))
    client.post("/accounts/logout/")
    assert not is_in(client)


def test_an_account_that_is_switched_off_cannot_sign_in(people, client):
    people.viewer.is_active = False
    people.viewer.save()
    assert "switched off" in text(sign_in(client, "viewer@example.com"))
    assert not is_in(client)


def test_a_person_sees_only_their_own_firms_projects(project, people, client):
    for user, seen in ((people.viewer, True), (people.outsider, False)):
        client.force_login(user)
        assert ("Apartments" in text(client.get("/"))) is seen


def test_details_and_password_can_be_changed(engineer, people):
    engineer.post(
        "/accounts/profile/", {"name": "Demo Engineer", "initials": "DE", "registration_number": "CPEng 0"}
    )
    response = engineer.post("/accounts/password/change/", {"oldpassword": PASSWORD, **NEW}, follow=True)
    assert "Your password is changed" in text(response)
    people.engineer.refresh_from_db()
    assert people.engineer.registration_number == "CPEng 0"
    assert people.engineer.check_password("another phrase")
    assert AuditEvent.objects.get().details["note"] == "Registration number: CPEng 0"


def test_five_wrong_passwords_lock_that_account_under_any_host_name(people):
    for port in range(8001, 8006):
        assert "is wrong" in text(
            sign_in(Client(), "Viewer@example.com", "no", HTTP_HOST=f"localhost:{port}")
        )
    assert "Too many" in text(sign_in(Client(), "viewer@example.com"))
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM cache")
    assert "Demo Viewer" in text(sign_in(Client(), "viewer@example.com"))


def test_failures_from_one_address_do_not_lock_other_people_out(people, client):
    for number in range(35):
        sign_in(client, f"stranger{number}@example.com")
    sign_in(client, "engineer@example.com")
    assert is_in(client)


def test_confirming_a_password_shares_the_limit_of_signing_in(people, rf):
    request = rf.post("/")
    request.user = people.reviewer
    assert [confirm_password(request, PASSWORD) for _ in range(6)] == [""] * 6
    assert confirm_password(request, "") == "Enter your password."
    assert {confirm_password(request, "no") for _ in range(5)} == {"This is not your password."}
    assert "Too many" in confirm_password(request, PASSWORD)
    assert "Too many" in text(sign_in(Client(), "reviewer@example.com"))


def test_without_mail_the_reset_page_points_to_the_command(people, client, settings, mailoutbox):
    settings.EMAIL_HOST = ""
    assert "--new-password" in text(client.post("/accounts/password/reset/", {"email": "viewer@example.com"}))
    assert mailoutbox == []


def test_a_reset_link_works_once_and_ends_a_lock(people, client, settings, mailoutbox):
    settings.EMAIL_HOST, settings.BASE_URL = "mail.example", "https://calcs.example"
    for _ in range(5):
        sign_in(client, "viewer@example.com", "no")
    known, unknown = (
        text(client.post("/accounts/password/reset/", {"email": email}, follow=True))
        for email in ("Viewer@example.com", "stranger@example.com")
    )
    assert known == unknown
    [mail] = mailoutbox
    link = re.search(r"https://calcs\.example(\S+)", mail.body)[1]
    assert "Your password is changed" in text(client.post(client.get(link).url, NEW, follow=True))
    assert "has been used" in text(Client().get(link))
    assert "Demo Viewer" in text(sign_in(client, "viewer@example.com", "another phrase"))


def test_a_reset_mail_that_fails_is_logged(people, client, broken_mail, caplog):
    response = client.post("/accounts/password/reset/", {"email": "viewer@example.com"}, follow=True)
    assert "Check your email" in text(response)
    assert "Could not send an email to viewer@example.com" in caplog.text


@pytest.mark.parametrize("page", ["signup", "email", "password/set"])
def test_there_is_no_sign_up_or_change_of_email(engineer, page):
    assert engineer.get(f"/accounts/{page}/").status_code == 404
