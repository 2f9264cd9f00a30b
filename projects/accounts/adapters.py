"""Where Wallcalc departs from django-allauth's defaults."""

import base64
import logging
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core import context, ratelimit
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from cryptography.fernet import Fernet, InvalidToken
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.crypto import salted_hmac

from ..models import User
from ..views import absolute
from . import two_step

log = logging.getLogger(__name__)


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    error_messages = DefaultAccountAdapter.error_messages | {
        "email_password_mismatch": "The email or the password is wrong.",
        "enter_current_password": "This is not your current password.",
        "incorrect_password": "This is not your password.",
        "rate_limited": "Too many wrong tries. Wait five minutes, then try again.",
        "too_many_login_attempts": "Too many wrong tries. Wait five minutes, then try again.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: str) -> str:
        # The default includes the Host header, so each name and port of the server would have its own count.
        return credentials.get("email", "").lower()

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("profile")

    def get_reset_password_from_key_url(self, key: str) -> str:
        return absolute(context.request, reverse("account_reset_password_from_key", args=key.split("-", 1)))

    def respond_user_inactive(self, request: HttpRequest, user: User) -> HttpResponse:
        messages.error(request, "This account is switched off.")
        return redirect("account_login")

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        # An error page here would tell a stranger that the address has an account.
        try:
            super().send_mail(template_prefix, email, context)
        except (OSError, ValueError) as error:
            log.error("Could not send an email to %s: %s", email, error)


def forget_failures(request: HttpRequest, user: User, **_: Any) -> None:
    ratelimit.clear(request, action="login_failed", key=user.email)


def _cipher() -> Fernet:
    key = salted_hmac("wallcalc two-step", "key", algorithm="sha256").digest()
    return Fernet(base64.urlsafe_b64encode(key))


class TwoStepAdapter(DefaultMFAAdapter):  # type: ignore[misc]
    error_messages = DefaultMFAAdapter.error_messages | {
        "cannot_delete_authenticator": "Your firm requires two-step sign-in, so it cannot be turned off.",
        "incorrect_code": "This code is wrong, out of date or already used.",
    }

    def encrypt(self, text: str) -> str:
        return _cipher().encrypt(text.encode()).decode()

    def decrypt(self, encrypted_text: str) -> str:
        try:
            return _cipher().decrypt(encrypted_text).decode()
        except InvalidToken:
            raise ValidationError(
                "The server's secret key has changed, so no code can be checked. "
                "Ask whoever runs it to restore the key, or to clear your two-step sign-in."
            ) from None

    def can_delete_authenticator(self, authenticator: Authenticator) -> bool:
        return not two_step.required_by(authenticator.user).exists()
