"""Read a request's JSON, refusing what could not be stored or calculated with."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import IO, Any

from django.conf import settings
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from .errors import Invalid, Path, TooLarge

DEEPEST = 12
LARGEST = 1e15
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_TOO_DEEP = f"The JSON is nested more than {DEEPEST} deep."


class StrictJSONParser(BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> dict[str, Any]:
        most = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        content = stream.read(most + 1)
        if len(content) > most:
            raise TooLarge(f"A request's JSON can be at most {most / 1e6:g} MB.")
        try:
            data = json.loads(content, object_pairs_hook=_without_repeats, parse_int=_whole)
        except json.JSONDecodeError as error:
            message = f"Not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}."
            raise Invalid.at("", message) from error
        except UnicodeDecodeError as error:
            raise Invalid.at("", f"Not UTF-8 text at byte {error.start}.") from error
        except RecursionError as error:
            raise Invalid.at("", _TOO_DEEP) from error
        if not isinstance(data, dict):
            raise Invalid.at("", "The request must be one JSON object.")
        if faults := list(_faults(data, ())):
            raise Invalid(faults)
        return data


def _whole(digits: str) -> float:
    """Python will not read a very long integer. As a float it is refused at its field."""
    return int(digits) if len(digits) < 20 else float(digits)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data = dict(pairs)
    if len(data) < len(pairs):
        [(name, _)] = Counter(name for name, _ in pairs).most_common(1)
        raise Invalid.at("", f"The field {json.dumps(name)} is given twice.")
    return data


def _faults(value: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if len(path) > DEEPEST:
        yield path, _TOO_DEEP
    elif isinstance(value, dict):
        for name, inner in value.items():
            if _UNSTORABLE.search(name):
                yield path, "A field's name holds a NUL or half of a surrogate pair."
            else:
                yield from _faults(inner, (*path, name))
    elif isinstance(value, list):
        for index, inner in enumerate(value):
            yield from _faults(inner, (*path, index))
    elif isinstance(value, str) and _UNSTORABLE.search(value):
        yield path, "Text cannot hold a NUL or half of a surrogate pair."
    elif isinstance(value, int | float) and not abs(value) <= LARGEST:
        yield path, f"Must be a finite number, no larger than {LARGEST:g}."


class IgnoreAccept(DefaultContentNegotiation):
    """Each address has one form, so asking for a PDF as a PDF is not refused."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
