"""Mounts the REST API, its description, and the page that gives out its tokens."""

from typing import Any

from django.urls import URLPattern, URLResolver, include, path, re_path, reverse
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from calcs import __version__
from projects.api import pages
from projects.api.endpoint import PublicEndpoint, operation


class IndexSerializer(serializers.Serializer[Any]):
    version = serializers.CharField(help_text="Of Wallcalc.")
    schema = serializers.CharField()
    docs = serializers.CharField()


class Index(PublicEndpoint):
    @operation("general", "get_index", IndexSerializer)
    def get(self, request: Request) -> Response:
        """Where the API is described."""
        return Response(
            {"version": __version__, "schema": reverse("api-schema"), "docs": reverse("api-docs")}
        )


@extend_schema(exclude=True)
class Unknown(PublicEndpoint):
    """Answers in the API's own shape, where Django would give a page."""

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        hint = "" if request.path.endswith("/") else " Every address ends with a slash."
        raise NotFound(f"There is no such address.{hint}")


v1: list[URLPattern | URLResolver] = [
    path("", Index.as_view(), name="api-index"),
    path("schema/", SpectacularJSONAPIView.as_view(), name="api-schema"),
    path(
        "docs/",
        SpectacularSwaggerSplitView.as_view(
            url_name="api-schema", template_name="api/docs.html", template_name_js="api/docs.js"
        ),
        name="api-docs",
    ),
    path("", include("projects.api.urls")),
    path("", include("calcs.api.urls")),
    path("", include("reports.api.urls")),
    re_path("", Unknown.as_view(), name="api-unknown"),
]

urlpatterns = [
    path("api/v1/", include(v1)),
    path("accounts/tokens/", pages.tokens, name="tokens"),
    path("accounts/tokens/<int:pk>/revoke/", pages.revoke, name="token-revoke"),
]
