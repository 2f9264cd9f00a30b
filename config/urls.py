from django.urls import include, path

from .health import health

urlpatterns = [
    path("healthz", health, name="health"),
    path("", include("projects.urls")),
    path("", include("calcs.urls")),
    path("", include("reports.urls")),
    path("", include("config.api")),
]
