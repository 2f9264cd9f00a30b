"""Who may see and do what. Every view reaches a project's data through `guard`."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.core.exceptions import PermissionDenied
from django.db.models import Model
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from .accounts import two_step
from .models import Firm, Project, Role, User

Owned = TypeVar("Owned", bound=Model)


class Request(HttpRequest):
    """A request that SignInMiddleware has let through."""

    user: User


def from_htmx(request: HttpRequest) -> bool:
    return request.headers.get("HX-Request") == "true"


class SignInMiddleware(LoginRequiredMiddleware):
    def process_view(self, request: HttpRequest, view_func: Callable[..., Any], *arguments: Any) -> Any:
        if not (isinstance(request.user, User) and getattr(view_func, "login_required", True)):
            return super().process_view(request, view_func, *arguments)
        page = request.resolver_match and request.resolver_match.url_name
        if page not in two_step.SET_UP_PAGES and two_step.is_owed(request.user):
            return HttpResponse(status=401) if from_htmx(request) else redirect("mfa_index")
        return None

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        # Sending a page in the middle of editing to the sign-in form would lose what is typed on it.
        if from_htmx(request):
            return HttpResponse(status=401)
        return super().handle_no_permission(request, view_func)


def guard_firm(request: Request, pk: int, role: Role | None = None) -> Firm:
    """Fetch a firm. Outsiders get a 404, and members without `role` a 403."""
    firm = get_object_or_404(request.user.firms(), pk=pk)
    if role and role not in request.user.roles_in(firm.pk):
        raise PermissionDenied(f"This needs the {role} role at {firm}.")
    return firm


def guard(
    request: Request, model: type[Owned], pk: int, role: Role | None = None, *, even_archived: bool = False
) -> Owned:
    """Fetch a project, or anything that has one. Outsiders get a 404, and members without `role` a 403."""
    rows = model._default_manager.all()
    found = get_object_or_404(rows.select_related("project") if hasattr(model, "project_id") else rows, pk=pk)
    project: Project = getattr(found, "project", found)  # type: ignore[arg-type]
    roles = request.user.roles_in(project.firm_id)
    if not roles:
        raise Http404
    if role and role not in roles:
        raise PermissionDenied(f"This needs the {role} role at {project.firm}.")
    if role and project.archived and not even_archived:
        raise PermissionDenied("This project is archived. Bring it back from its overview to change it.")
    return found


def may_edit(user: User, project: Project) -> bool:
    return not project.archived and Role.ENGINEER in user.roles_in(project.firm_id)
