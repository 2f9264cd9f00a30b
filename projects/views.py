from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render, resolve_url
from django_htmx.http import HttpResponseClientRedirect

from .access import Request, from_htmx
from .accounts.audit import record_in_their_firms
from .forms import ProfileForm
from .models import Project, Role, User


def go_to(request: HttpRequest, to: object, *args: object) -> HttpResponse:
    """Redirect the whole page, even from a form that htmx sent."""
    url = resolve_url(to, *args)  # type: ignore[arg-type]
    return HttpResponseClientRedirect(url) if from_htmx(request) else redirect(url)


def absolute(request: HttpRequest, path: str = "") -> str:
    """An address for use outside the browser."""
    return (settings.BASE_URL or request.build_absolute_uri("/").rstrip("/")) + path


def home(request: Request) -> HttpResponse:
    firms = request.user.firms()
    projects = (
        Project.objects.filter(firm__in=firms)
        .select_related("firm")
        .annotate(wall_count=Count("walls"))
        .order_by("archived", "-pk")
    )
    context = {"projects": projects, "firms": firms, "may_create": request.user.firms(Role.ENGINEER).exists()}
    return render(request, "projects/home.html", context)


def profile(request: Request) -> HttpResponse:
    # Not request.user itself, or the page's header would show a name that was refused.
    user = User.objects.get(pk=request.user.pk)
    form = ProfileForm(request.POST if request.method == "POST" else None, instance=user)
    if form.is_valid():
        with transaction.atomic():
            user.save(update_fields=form.changed_data)
            if changes := [
                f"{form[name].label}: {form.cleaned_data[name] or 'none'}" for name in form.changed_data
            ]:
                record_in_their_firms(user, "details changed", "; ".join(changes))
        messages.success(request, "Your details are saved.")
        return redirect("profile")
    memberships = user.memberships.select_related("firm").order_by("firm__name", "role")
    return render(request, "projects/profile.html", {"form": form, "memberships": memberships})
