from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.urls import include, path

from projects.models import Firm


@login_not_required
def health(request: HttpRequest) -> JsonResponse:
    try:
        Firm.objects.exists()
    except DatabaseError:
        return JsonResponse({"status": "down", "database": "down"}, status=503)
    return JsonResponse({"status": "ok", "database": "ok"})


urlpatterns = [
    path("healthz", health, name="health"),
    path("", include("projects.urls")),
    path("", include("calcs.urls")),
    path("", include("reports.urls")),
    path("", include("config.api")),
]
