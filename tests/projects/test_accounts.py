from django.test import Client

from tests.conftest import PASSWORD
from tests.pages import text


def test_signing_in_ignores_the_case_of_the_email_but_not_the_password(people):
    client = Client()
    assert (
        client.post("/accounts/login/", {"username": "engineer@example.com", "password": "wrong"}).status_code
        == 200
    )
    response = client.post(
        "/accounts/login/", {"username": "Engineer@Example.com", "password": PASSWORD}, follow=True
    )
    assert "Demo Engineer" in text(response)
    client.post("/accounts/logout/")
    assert client.get("/").status_code == 302


def test_a_person_sees_only_their_own_firms_projects(project, people, client):
    for user, seen in ((people.viewer, True), (people.outsider, False)):
        client.force_login(user)
        assert ("Apartments" in text(client.get("/"))) is seen


def test_details_and_password_can_be_changed(engineer, people):
    engineer.post("/accounts/profile/", {"name": "Demo Engineer", "registration_number": "CPEng 0"})
    new = {"old_password": PASSWORD, "new_password1": "another phrase", "new_password2": "another phrase"}
    assert "Your password is changed" in text(engineer.post("/accounts/password/change/", new, follow=True))
    people.engineer.refresh_from_db()
    assert people.engineer.registration_number == "CPEng 0"
    assert people.engineer.check_password("another phrase")
