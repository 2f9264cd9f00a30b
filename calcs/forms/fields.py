"""Fields, groups and tables that hold what was typed and read it as a calculation file's values."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from django.http import QueryDict
from django.utils.safestring import SafeString, mark_safe

from calcs.methods.schema import Input, Inputs, Path, When, inputs_of
from calcs.methods.validation import MISSING
from calcs.sheet.typeset import symbol_html

from .numbers import read_number, write_number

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
    return Field(name, item, "on" if value is True else str(value))


def read_fields(fields: Iterable[Field]) -> dict[str, Any]:
    values = {each.item.name: each.read() for each in fields}
    return {name: value for name, value in values.items() if value is not None}


@dataclass
class Group:
    title: str
    key: str = ""
    """The input that holds these fields, when they are not the method's own."""
    fields: list[Field] = field(default_factory=list)

    def paths(self) -> Iterator[tuple[Path, Field]]:
        for each in self.fields:
            yield ((self.key, each.item.name) if self.key else (each.item.name,)), each


def nested_group(title: str, key: str, model: type[Inputs], source: Source) -> Group:
    inner: Any = source if isinstance(source, QueryDict) else source.get(key) or {}
    return Group(title, key, [make_field(f"{key}.{name}", i, inner) for name, i in inputs_of(model).items()])


def make_groups(items: Iterable[Input], source: Source) -> list[Group]:
    groups: list[Group] = []
    for item in items:
        if item.model:
            groups.append(nested_group(item.about.label, item.name, item.model, source))
            continue
        if item.about.group or not groups or groups[-1].key:
            groups.append(Group(item.about.group or "General"))
        groups[-1].fields.append(make_field(item.name, item, source))
    return groups


def read_groups(groups: Iterable[Group]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for group in groups:
        read = read_fields(group.fields)
        values |= {group.key: read} if group.key else read
    return values


@dataclass
class Row:
    key: str
    fields: list[Field]


class Table:
    """Rows are posted as `name.key.column`, and their keys, in order, as `name`."""

    def __init__(
        self,
        name: str,
        model: type[Inputs],
        source: QueryDict | Mapping[Any, Mapping[str, Any]],
        most: int,
        choices: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        """Stored rows come by their keys. `choices` turns text columns into lists."""
        self.name, self.most, self.error = name, most, ""
        self._items = dict(inputs_of(model))
        for column, names in (choices or {}).items():
            item = self._items[column]
            about = replace(item.about, kind="choice", choices={name: name for name in names})
            self._items[column] = replace(item, about=about)
        self.template = self._row("__key__", {})
        if isinstance(source, QueryDict):
            rows = [self._row(key, source) for key in dict.fromkeys(source.getlist(name))]
            self.rows = [row for row in rows if not self._untouched(row)]
        else:
            self.rows = [self._row(str(key), values) for key, values in source.items()]

    def _row(self, key: str, source: Source) -> Row:
        return Row(key, [make_field(f"{self.name}.{key}.{n}", i, source) for n, i in self._items.items()])

    def _untouched(self, row: Row) -> bool:
        pairs = zip(row.fields, self.template.fields, strict=True)
        return all(each.text.strip() in ("", new.text) for each, new in pairs)

    def read(self) -> list[dict[str, Any]]:
        if len(self.rows) > self.most:
            self.error = f"There can be at most {self.most} rows here, not {len(self.rows)}."
        return [read_fields(row.fields) for row in self.rows]

    def paths(self) -> Iterator[tuple[Path, Field]]:
        for index, row in enumerate(self.rows):
            for each in row.fields:
                yield (self.name, index, each.item.name), each
