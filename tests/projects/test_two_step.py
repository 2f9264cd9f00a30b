from allauth.mfa.models import Authenticator
from django.contrib.sessions.models import Session
from django.test import Client

from tests.conftest import PASSWORD, signed_in
from tests.pages import HTMX, text, tree

from .signing_in import KEY, code, give_two_step, is_in, sign_in


def turn_on(client):
    """Give the key and the recovery codes."""
    asked = client.get("/accounts/two-step/on/").url
    key = tree(client.post(asked, {"password": PASSWORD}, follow=True)).get_element_by_id("key").text
    page = client.post("/accounts/two-step/on/", {"code": code(key)}, follow=True)
    return key, tree(page).xpath("//ul[@class='codes']//code/text()")


def gets_in(entered):
    client = Client()
    sign_in(client, "engineer@example.com")
    assert not is_in(client)
    client.post("/accounts/login/code/", {} if entered is None else {"code": entered})
    return is_in(client)


def test_each_code_signs_in_once_and_the_key_is_not_stored_readably(engineer):
    key, recovery = turn_on(engineer)
    stored = [*Authenticator.objects.values("data"), *(each.get_decoded() for each in Session.objects.all())]
    assert key not in str(stored)
    now = code(key)
    tries = [None, "wrong", now, now, recovery[0], recovery[0]]
    assert [gets_in(each) for each in tries] == [False, False, True, False, True, False]


def test_wrong_codes_are_limited(people):
    give_two_step(people.engineer)
    assert not any(gets_in(each) for each in ["wrong"] * 5 + [code(KEY)])


def test_turning_it_on_and_off_is_in_the_firms_history(engineer, firm, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        turn_on(engineer)
    engineer.post("/accounts/two-step/off/")
    assert not Authenticator.objects.exists()
    assert [event.action for event in firm.events.all()] == [
        f"two-step sign-in turned {to}" for to in ("on", "off")
    ]


def test_a_firm_can_require_it(admin, engineer, firm, project, people):
    admin.post(firm.get_absolute_url(), {"name": firm.name, "require_two_step": "on"})
    address = project.get_absolute_url()
    assert "required by Test Firm" in text(engineer.get(address, follow=True))
    assert engineer.post(address, headers=HTMX).status_code == 401
    assert is_in(signed_in(people.outsider))
    turn_on(engineer)
    assert "cannot be turned off" in text(engineer.post("/accounts/two-step/off/"))
    assert engineer.get(address).status_code == 200


def test_a_changed_secret_key_is_named_as_the_cause(people, client, settings):
    give_two_step(people.engineer)
    settings.SECRET_KEY = "another"
    sign_in(client, "engineer@example.com")
    assert "secret key has changed" in text(client.post("/accounts/login/code/", {"code": code(KEY)}))
