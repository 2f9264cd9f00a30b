"""A field holds what was typed, and reads it as a calculation file's value."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict
from django.utils.safestring import SafeString, mark_safe

from calcs.methods.schema import Input, When
from calcs.methods.validation import MISSING
from calcs.sheet.typeset import symbol_html

from .numbers import read_number, read_numbers, write_number

Source = QueryDict | Mapping[str, Any]
"""A form as it was posted, or stored values."""


@dataclass
class Field:
    name: str
    item: Input
    text: str
    error: str = ""

    @property
    def id(self) -> str:
        return f"id_{self.name}"

    @property
    def symbol(self) -> SafeString:
        return mark_safe(symbol_html(self.item.about.symbol))

    @property
    def shown(self) -> str:
        """For reading, on a page that is not a form."""
        about = self.item.about
        if about.kind == "flag":
            return "Yes" if self.text else "No"
        labels = {str(key): label for key, label in about.choices.items()}
        return labels.get(self.text, self.text) or about.blank or "–"

    @property
    def optional(self) -> bool:
        return self.item.default is None

    @property
    def when(self) -> str:
        return when_json(self.item.about.when)

    @property
    def options(self) -> list[tuple[str, str, str]]:
        """Value, label and the JSON of what choosing it fills in."""
        about = self.item.about
        options = [
            (str(key), label, json.dumps(about.presets[key]) if key in about.presets else "")
            for key, label in about.choices.items()
        ]
        if self.text and self.text not in map(str, about.choices):
            options.append((self.text, self.text, ""))
        if self.optional or self.item.required or not self.text:
            options.insert(0, ("", about.blank or "Choose…", ""))
        return options

    def read(self) -> Any:
        """None when blank or unreadable."""
        about, text = self.item.about, self.text.strip()
        try:
            if about.kind == "flag":
                return _pick(text, {"": False, "on": True}, "Must be yes or no.")
            if not text:
                # A cleared field never falls back on its default: the engineer would not see the value used.
                self.error = "" if self.optional else MISSING
                return None
            if about.kind == "choice":
                return _pick(text, {str(key): key for key in about.choices}, "Choose one from the list.")
            if about.kind == "numbers":
                return read_numbers(text, about)
            return text if about.kind == "text" else read_number(text, about)
        except ValueError as error:
            self.error = str(error)
            return None


def _pick(text: str, values: Mapping[str, Any], advice: str) -> Any:
    if text not in values:
        raise ValueError(f"“{text[:30]}” is not a choice. {advice}")
    return values[text]


def when_json(when: When) -> str:
    """For forms.js, which hides what does not apply."""
    return json.dumps({name: list(map(str, values)) for name, values in when.items()}) if when else ""


def make_field(name: str, item: Input, source: Source) -> Field:
    if isinstance(source, QueryDict):
        return Field(name, item, str(source.get(name, "")))
    value: Any = source.get(item.name, None if item.required else item.default)
    if value is None or value is False:
        return Field(name, item, "")
    if item.about.kind == "number":
        return Field(name, item, write_number(value))
    if item.about.kind == "numbers":
        return Field(name, item, "\n".join(map(write_number, value)))
    return Field(name, item, "on" if value is True else str(value))
