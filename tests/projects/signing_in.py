"""Sign in as a person would."""

import base64
import time

from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor import totp

from tests.conftest import PASSWORD

KEY = "ABCDEFGH" * 4
NEW = {"password1": "another phrase", "password2": "another phrase"}


def sign_in(client, email, password=PASSWORD, **more):
    return client.post("/accounts/login/", {"login": email, "password": password}, follow=True, **more)


def is_in(client):
    return client.get("/accounts/profile/").status_code == 200


def code(key):
    """By another implementation of RFC 6238 than the one that checks it."""
    return totp.TOTP(base64.b32decode(key), 6, SHA1(), 30).generate(time.time()).decode()


def give_two_step(user):
    TOTP.activate(user, KEY)
    RecoveryCodes.activate(user)
