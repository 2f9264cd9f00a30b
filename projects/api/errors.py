"""The one shape of every error."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.core.exceptions import PermissionDenied, SuspiciousOperation
from django.http import Http404
from rest_framework import exceptions, serializers
from rest_framework.response import Response

from ..services import Conflict, Refused
from ..tables import TableError

Path = Sequence[str | int]
CODES = {
    400: "invalid",
    401: "unauthenticated",
    403: "forbidden",
    404: "not_found",
    405: "method_not_allowed",
    409: "refused",
    413: "too_large",
    415: "unsupported_media_type",
    429: "throttled",
    500: "damaged",
}


class Invalid(Exception):
    """Bad input. Each path leads from the top of the request to its field."""

    def __init__(self, faults: Iterable[tuple[Path, str]]) -> None:
        self.faults = list(dict.fromkeys((tuple(path), message) for path, message in faults))

    @classmethod
    def at(cls, field: str, message: str) -> "Invalid":
        return cls([((field,), message)])


class TooLarge(exceptions.APIException):
    status_code = 413


class Damaged(exceptions.APIException):
    default_detail = "The stored file is missing or damaged. Restore it from a backup."


class FaultSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(help_text="Such as `load_cases[2].n_kn`. Empty for the whole request.")
    message = serializers.CharField()
    choices = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="For a question about a force table."
    )


class ErrorSerializer(serializers.Serializer[Any]):
    code = serializers.ChoiceField([*CODES.values(), "conflict"])
    message = serializers.CharField()
    errors = FaultSerializer(many=True)  # type: ignore[assignment]
    version = serializers.IntegerField(required=False, help_text="With `conflict`: the stored version.")


def respond(error: Exception, context: dict[str, Any]) -> Response | None:
    """DRF's exception handler."""
    from rest_framework.views import exception_handler  # which loads the parser, which imports this module

    if isinstance(error, exceptions.ValidationError):
        error = Invalid(_flatten(error.detail, ()))
    if isinstance(error, Invalid):
        faults = [{"field": _field(path), "message": message} for path, message in error.faults]
        summary = f"{faults[0]['field']}: {faults[0]['message']}".removeprefix(": ")
        return _error(400, summary + f" And {len(faults) - 1} more." * (len(faults) > 1), errors=faults)
    if isinstance(error, TableError):
        asked = [{"field": q.key, "message": q.text, "choices": q.choices} for q in error.questions]
        return _error(400, str(error), errors=asked or [{"field": "file", "message": str(error)}])
    if isinstance(error, Conflict):
        message = (
            f"The stored version is {error.version}. Read it again, and send that version with your change."
        )
        return _error(409, message, code="conflict", version=error.version)
    if isinstance(error, Refused):
        return _error(409, str(error))
    if isinstance(error, Http404):
        # The same words for what is missing and for what is another firm's.
        return _error(404, "Not found.")
    if isinstance(error, PermissionDenied):
        return _error(403, str(error))
    if isinstance(error, SuspiciousOperation):
        return _error(400, str(error))
    if response := exception_handler(error, context):
        response.data = _error(response.status_code, response.data["detail"]).data
    return response


def _error(status: int, message: str, **more: Any) -> Response:
    return Response({"code": CODES[status], "message": message, "errors": [], **more}, status)


def _field(path: Path) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def _flatten(detail: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flatten(inner, path if key == "non_field_errors" else (*path, key))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else (*path, index))
    else:
        yield path, str(detail)
