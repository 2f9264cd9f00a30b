"""The pages that a link with a token opens."""

from allauth.account.utils import perform_login
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from ..models import User
from ..services import Refused
from . import first_start, invitations
from .forms import NewPersonForm, SetupForm


def _turn_away(request: HttpRequest, cause: object) -> HttpResponse:
    messages.error(request, str(cause))
    return redirect("home" if request.user.is_authenticated else "account_login")


def _sign_in(request: HttpRequest, user: User, to: str | None = None) -> HttpResponse:
    response: HttpResponse = perform_login(request, user, redirect_url=to)
    return response


@login_not_required
@never_cache
def setup(request: HttpRequest, token: str) -> HttpResponse:
    if not first_start.is_open(token):
        return _turn_away(request, first_start.SPENT)
    form = SetupForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "projects/setup.html", {"form": form})
    data = form.cleaned_data
    try:
        firm, user = first_start.set_up(token, data["firm"], data["email"], data["name"], data["password1"])
    except Refused as refusal:
        return _turn_away(request, refusal)
    messages.success(request, "Your firm is set up. Invite a reviewer: nobody can approve their own work.")
    return _sign_in(request, user, firm.get_absolute_url())


@login_not_required
@never_cache
def join(request: HttpRequest, token: str) -> HttpResponse:
    invitation = invitations.find(token)
    if not invitation:
        return _turn_away(request, invitations.SPENT)
    invited = User.objects.filter(email=invitation.email).first()
    posted, welcome = request.method == "POST", f"You have joined {invitation.firm}."
    form = (
        None if invited or request.user.is_authenticated else NewPersonForm(request.POST if posted else None)
    )
    try:
        if posted and invited and invited == request.user:
            invitations.accept(invitation, invited)
            messages.success(request, welcome)
            return redirect("home")
        if form and form.is_valid():
            user = invitations.accept_as_new(
                invitation, form.cleaned_data["name"], form.cleaned_data["password1"]
            )
            messages.success(request, welcome)
            return _sign_in(request, user)
    except Refused as refusal:
        return _turn_away(request, refusal)
    return render(request, "projects/join.html", {"invitation": invitation, "form": form})
