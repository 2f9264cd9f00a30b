"""What is done from the server's console: the first start, and `wallcalc add-user`."""

import pytest
from django.test import Client

from config.cli import parser
from config.commands import CommandError, add_user
from projects.accounts import first_start, invitations
from projects.models import Firm, Role, User
from projects.people import add_person
from projects.services import Refused
from tests.conftest import PASSWORD
from tests.pages import text

from .signing_in import NEW, give_two_step, is_in, sign_in

FIRST = {"firm": "First Firm", "name": "Demo Admin", "email": "first@example.com", **NEW}


def test_the_latest_set_up_link_works_once(db, client):
    earlier, path = first_start.new_setup_path(), first_start.new_setup_path()
    page = text(client.post(earlier, FIRST, follow=True))
    assert "no longer works" in page
    assert "printed in the console" in page
    assert "Firm created" in text(client.post(path, FIRST, follow=True))
    assert "no longer works" in text(Client().post(path, FIRST | {"firm": "Second"}, follow=True))
    assert User.objects.get().roles_in(Firm.objects.get().pk) == {"admin", "engineer"}
    assert first_start.new_setup_path() is None


def test_the_set_up_link_ends_when_someone_is_added_another_way(db):
    token = first_start.new_setup_path().split("/")[-2]
    add_person("Firm", "a@example.com", "Demo Engineer", [Role.ADMIN], PASSWORD)
    with pytest.raises(Refused):
        first_start.set_up(token, "Firm", "b@example.com", "Demo Admin", PASSWORD)


@pytest.fixture
def command(monkeypatch, capsys):
    monkeypatch.setattr(add_user, "open_database", lambda: None)

    def run(email, **given):
        options = parser().parse_args(["add-user", email, "--firm", "", "--role", "viewer"])
        vars(options).update({"role": None} | given)
        add_user.run(options)
        return capsys.readouterr().out

    return run


def test_a_lost_password_and_a_lost_phone(command, people, firm, admin, client):
    give_two_step(people.viewer)
    password = command("Viewer@example.com", new_password=True).split()[-1]
    assert "authenticator app" in text(sign_in(Client(), "viewer@example.com", password))
    assert "unchanged" in command("viewer@example.com", clear_two_step=True)
    sign_in(client, "viewer@example.com", password)
    assert is_in(client)
    assert "The server's console Password replaced" in text(admin.get(firm.get_absolute_url()))
    with pytest.raises(CommandError, match="Nobody has the email"):
        command("stranger@example.com", new_password=True)


def test_an_account_made_from_one_firms_link_is_not_let_into_another_as_it_stands(command, people, firm):
    invitation, _ = invitations.invite(firm, people.admin, "new@example.com", ["viewer"])
    user = invitations.accept_as_new(invitation, "Demo Newcomer", PASSWORD)
    with pytest.raises(CommandError, match="does not prove who holds it"):
        command(user.email, firm="Other Firm", role=["admin"])
    command(user.email, firm="Other Firm", role=["admin"], new_password=True)
    user.refresh_from_db()
    assert user.firms().count() == 2
    assert not user.check_password(PASSWORD)
