from django.test import Client

from projects.accounts.console import replace_password
from projects.models import AuditEvent, Firm, Token
from tests.conftest import PASSWORD, signed_in
from tests.pages import text, tree
from tests.projects.signing_in import give_two_step

PAGE = "/accounts/tokens/"


def test_a_token_is_shown_once_and_works_until_it_is_revoked(engineer, people):
    assert PAGE in engineer.get("/accounts/profile/").content.decode()
    secret = (
        tree(engineer.post(PAGE, {"name": "Script", "password": PASSWORD})).get_element_by_id("token").text
    )
    page = text(engineer.get(PAGE))
    assert "Never used" in page
    assert secret not in page + str([*Token.objects.values(), *AuditEvent.objects.values()])

    script = Client(headers={"Authorization": f"Bearer {secret}"})
    assert script.get("/api/v1/me/").json()["firms"][0]["roles"] == ["engineer"]
    assert "Last used" in text(engineer.get(PAGE))
    assert script.get("/accounts/profile/").status_code == 302

    revoke = f"{PAGE}{Token.objects.get().pk}/revoke/"
    assert Client().post(revoke).url.startswith("/accounts/login/")
    assert signed_in(people.admin).post(revoke).status_code == 404
    engineer.post(revoke)
    assert script.get("/api/v1/me/").status_code == 401
    assert [event.action for event in AuditEvent.objects.all()] == ["API token made", "API token revoked"]


def test_making_one_needs_the_password(engineer):
    assert "not your password" in text(engineer.post(PAGE, {"name": "A", "password": "wrong"}))
    assert not Token.objects.exists()


def test_a_new_password_ends_it(api, people):
    replace_password(people.engineer.email)
    assert api("GET", "me/", status=401)["code"] == "unauthenticated"


def test_a_switched_off_account_is_shut_out(api, people):
    people.engineer.is_active = False
    people.engineer.save()
    api("GET", "me/", status=401)


def test_a_firm_that_requires_two_step_requires_it_here(api, people):
    Firm.objects.update(require_two_step=True)
    assert "two-step" in api("GET", "projects/", status=403)["message"]
    give_two_step(people.engineer)
    api("GET", "projects/")
