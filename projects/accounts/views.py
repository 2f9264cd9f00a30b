"""A firm's pages."""

from collections.abc import Callable

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from ..access import Request, guard_firm
from ..models import Firm, Role, User
from ..services import Refused
from ..views import absolute
from . import firms, invitations
from .forms import FirmForm, InvitationForm, RolesForm

EVENTS_PER_PAGE = 25


def firm_page(request: Request, pk: int) -> HttpResponse:
    firm = guard_firm(request, pk, Role.ADMIN)
    form = FirmForm(firm, request.POST, request.FILES) if request.method == "POST" else FirmForm(firm)
    if form.is_valid():
        firms.save_firm(firm, request.user, **form.cleaned_data)
        messages.success(request, "The firm's details are saved.")
        return redirect(firm)
    if request.FILES and "logo" not in form.errors:
        form.add_error("logo", "Choose the file again: the browser does not keep it.")
    events = Paginator(firm.events.select_related("actor").order_by("-pk"), EVENTS_PER_PAGE)
    context = {
        "firm": firm,
        "form": form,
        "people": firms.people_of(firm),
        "invitations": firm.invitations.select_related("invited_by").order_by("email"),
        "events": events.get_page(request.GET.get("page")),
    }
    return render(request, "projects/firm.html", context)


def logo(request: Request, pk: int) -> FileResponse:
    firm = guard_firm(request, pk)
    try:
        return FileResponse(firm.logo.open("rb"), headers={"Cache-Control": "private, no-cache"})
    except (ValueError, FileNotFoundError):
        raise Http404 from None


def _person(firm: Firm, pk: int) -> firms.Person:
    for person in firms.people_of(firm):
        if person.user.pk == pk:
            return person
    raise Http404


def _back(request: Request, firm: Firm) -> HttpResponse:
    """An admin may have just given up the role."""
    return redirect(firm if Role.ADMIN in request.user.roles_in(firm.pk) else "home")


def person_page(request: Request, pk: int, user_pk: int) -> HttpResponse:
    firm = guard_firm(request, pk, Role.ADMIN)
    person = _person(firm, user_pk)
    form = RolesForm(request.POST if request.method == "POST" else None, initial={"roles": person.roles})
    if form.is_valid():
        try:
            firms.set_roles(firm, request.user, person.user, form.cleaned_data["roles"])
        except Refused as refusal:
            form.add_error("roles", str(refusal))
        else:
            messages.success(request, f"The roles of {person.user} are saved.")
            return _back(request, firm)
    return render(request, "projects/person.html", {"firm": firm, "person": person, "form": form})


@require_POST
def change_access(
    request: Request, pk: int, user_pk: int, change: Callable[[Firm, User, User], None], done: str
) -> HttpResponse:
    firm = guard_firm(request, pk, Role.ADMIN)
    user = _person(firm, user_pk).user
    try:
        change(firm, request.user, user)
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, f"{user} is {done}.")
    return _back(request, firm)


@never_cache
def invite(request: Request, pk: int) -> HttpResponse:
    firm = guard_firm(request, pk, Role.ADMIN)
    form = InvitationForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            invitation, token = invitations.invite(firm, request.user, **form.cleaned_data)
        except Refused as refusal:
            form.add_error("email", str(refusal))
        else:
            # Shown in this response, since a redirect would have to store the link somewhere.
            link = absolute(request, reverse("join", args=[token]))
            sent = invitations.send(invitation, link) if settings.EMAIL_HOST else None
            context = {"firm": firm, "invitation": invitation, "link": link, "sent": sent}
            return render(request, "projects/invited.html", context)
    return render(request, "projects/invite.html", {"firm": firm, "form": form})


@require_POST
def revoke(request: Request, pk: int, invitation_pk: int) -> HttpResponse:
    firm = guard_firm(request, pk, Role.ADMIN)
    if invitation := firm.invitations.filter(pk=invitation_pk).first():
        invitations.revoke(invitation, request.user)
        messages.success(request, f"The invitation to {invitation} is revoked.")
    else:
        messages.warning(request, "That invitation has already been used or revoked.")
    return redirect(firm)
