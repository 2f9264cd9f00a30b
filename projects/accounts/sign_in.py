"""django-allauth's pages, with this application's wording."""

from typing import Any

from allauth.account import views as account
from allauth.mfa.base import views as mfa
from allauth.mfa.totp import views as totp
from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy

from ..models import User
from . import two_step
from .forms import PASSWORD_HELP

LABELS = {"oldpassword": "Current password", "password1": "New password", "password2": "New password again"}


def _reword(form: BaseForm) -> None:
    for name, field in form.fields.items():
        field.widget.attrs.pop("placeholder", None)
        form[name].label = LABELS.get(name, form[name].label)
        form[name].help_text = PASSWORD_HELP if name == "password1" else ""
    next(iter(form.fields.values())).widget.attrs["autofocus"] = True


class Reworded:
    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        context: dict[str, Any] = super().get_context_data(**kwargs)  # type: ignore[misc]
        _reword(context["form"])
        return context


class SignIn(Reworded, account.LoginView):  # type: ignore[misc]
    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**kwargs) | {"nobody": not User.objects.exists()}


class Reauthenticate(Reworded, account.ReauthenticateView):  # type: ignore[misc]
    pass


class ChangePassword(Reworded, account.PasswordChangeView):  # type: ignore[misc]
    pass


class AskForReset(Reworded, account.PasswordResetView):  # type: ignore[misc]
    pass


class ResetPassword(Reworded, account.PasswordResetFromKeyView):  # type: ignore[misc]
    success_url = reverse_lazy("account_login")


class AskForCode(Reworded, mfa.AuthenticateView):  # type: ignore[misc]
    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        # allauth takes a post without a code for a security key's, and those are not offered.
        return (
            super().post(request, *args, **kwargs) if "code" in request.POST else redirect("mfa_authenticate")
        )


class TurnOnTwoStep(Reworded, totp.ActivateTOTPView):  # type: ignore[misc]
    pass


class TwoStep(mfa.IndexView):  # type: ignore[misc]
    def get_context_data(self, **kwargs: Any) -> Any:
        return super().get_context_data(**kwargs) | {"required_by": two_step.required_by(self.request.user)}


@login_not_required
def ask_for_reset(request: HttpRequest) -> HttpResponse:
    if not settings.EMAIL_HOST:
        return render(request, "account/password_reset_without_mail.html")
    response: HttpResponse = AskForReset.as_view()(request)
    return response
