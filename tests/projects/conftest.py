import pytest

from tests.conftest import signed_in


@pytest.fixture
def firm(people):
    return people.admin.firms().get()


@pytest.fixture
def admin(people):
    return signed_in(people.admin)


@pytest.fixture
def broken_mail(settings, monkeypatch):
    def refuse(*_):
        raise ConnectionRefusedError

    settings.EMAIL_HOST = "mail.example"
    monkeypatch.setattr("django.core.mail.backends.locmem.EmailBackend.send_messages", refuse)
