"""The base of every API view, and of what it reads."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar, cast

from django.core.cache.backends.locmem import LocMemCache
from django.core.exceptions import PermissionDenied
from django.utils.cache import add_never_cache_headers
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.throttling import UserRateThrottle
from rest_framework.views import APIView

from .. import access
from ..models import Firm, Role, User
from .errors import ErrorSerializer, Invalid

Handler = TypeVar("Handler", bound=Callable[..., Any])


class Shape(serializers.Serializer[Any]):
    """A request or an answer. In a request, an unknown field is an error."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            raise serializers.ValidationError({name: ["Unknown field."] for name in unknown})
        return super().to_internal_value(data)


class Pages(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000


class Throttle(UserRateThrottle):
    """Counts in this process's memory: the shared cache is in the database, where every read would be a write."""

    cache = LocMemCache("api-throttle", {"OPTIONS": {"MAX_ENTRIES": 10_000}})
    scope = "requests"


class HeavyThrottle(Throttle):
    """For work that is done within the request."""

    scope = "heavy"


HEAVY = (Throttle, HeavyThrottle)


class Endpoint(APIView):
    pagination_class = Pages
    throttle_classes: tuple[type[Throttle], ...] = (Throttle,)

    @property
    def page_request(self) -> access.Request:
        """Django's own request, as the pages' helpers take it."""
        return cast(access.Request, self.request._request)

    @property
    def user(self) -> User:
        return self.page_request.user

    def guard(
        self, model: type[access.Owned], pk: int, role: Role | None = None, *, even_archived: bool = False
    ) -> access.Owned:
        return access.guard(self.page_request, model, pk, role, even_archived=even_archived)

    def firm_for_new_project(self) -> Callable[[int | None], Firm]:
        """Refuses at once someone who is an engineer nowhere. Otherwise gives the way to read a `firm` field."""
        firms = {firm.pk: firm for firm in self.user.firms(Role.ENGINEER)}
        if not firms:
            raise PermissionDenied("Starting a project needs the engineer role.")

        def choose(pk: int | None) -> Firm:
            if pk is None and len(firms) == 1:
                [pk] = firms
            if pk not in firms:
                known = ", ".join(f"{each.pk} ({each})" for each in firms.values())
                raise Invalid.at("firm", f"Must be a firm where you are an engineer: {known}.")
            return firms[pk]

        return choose

    def read(self, shape: type[Shape]) -> dict[str, Any]:
        """The request's body, or a GET's query."""
        reading = self.request.method in ("GET", "HEAD")
        query = {k: v for k, v in self.request.query_params.items() if k not in ("page", "page_size")}
        serializer = shape(data=query if reading else self.request.data)
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def page(self, rows: Any, shape: type[serializers.Serializer[Any]], **context: Any) -> Response:
        pages = Pages()
        shown: Any = pages.paginate_queryset(rows, self.request)
        return pages.get_paginated_response(shape(shown, many=True, context=context).data)

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        add_never_cache_headers(response)
        return super().finalize_response(request, response, *args, **kwargs)


class PublicEndpoint(Endpoint):
    authentication_classes = ()
    permission_classes = ()


def operation(
    tag: str, name: str, gives: Any = None, takes: Any = None, status: int = 200, **more: Any
) -> Callable[[Handler], Handler]:
    """Describe a handler for OpenAPI. `gives` is a serializer, or the media type of a file."""
    answer = {(status, gives): OpenApiTypes.BINARY} if isinstance(gives, str) else {status: gives}
    responses: dict[Any, Any] = {**answer, "4XX": ErrorSerializer}
    return extend_schema(name, tags=[tag], request=takes, responses=responses, **more)


def created(data: Any, location: str) -> Response:
    return Response(data, 201, headers={"Location": location})


def accepted(data: Any, location: str) -> Response:
    """`location` tells how the job is going."""
    return Response(data, 202, headers={"Location": location})
