"""The groups and tables of a form, made from a model's inputs."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from django.http import QueryDict

from calcs.methods.schema import Input, Inputs, Path, Problem, When, holds, inputs_of
from calcs.methods.validation import MISSING
from projects.services import STOREY_INPUTS

from .fields import Field, Source, make_field, when_json


def _read(fields: Iterable[Field]) -> dict[str, Any]:
    values = {each.item.name: each.read() for each in fields}
    return {name: value for name, value in values.items() if value is not None}


def _untouched(fields: Iterable[Field], new: Iterable[Field]) -> bool:
    return all(each.text.strip() in ("", fresh.text) for each, fresh in zip(fields, new, strict=True))


def _as_choice(item: Input, names: Sequence[str]) -> Input:
    return replace(item, about=replace(item.about, kind="choice", choices={name: name for name in names}))


@dataclass
class Group:
    title: str
    item: Input | None = None
    """The input that holds these fields, when they are not the model's own."""
    fields: list[Field] = field(default_factory=list)
    error: str = ""
    offers: list[tuple[str, str]] = field(default_factory=list)
    """Earlier entries that fit: each one's words, and the JSON of what choosing it fills in."""

    @classmethod
    def nested(cls, item: Input, source: Source) -> "Group":
        assert item.model
        default = item.default.model_dump() if isinstance(item.default, Inputs) else {}
        inner: Any = source if isinstance(source, QueryDict) else source.get(item.name) or default
        fields = [make_field(f"{item.name}.{name}", i, inner) for name, i in inputs_of(item.model).items()]
        return cls(item.about.label, item, fields)

    @property
    def conditions(self) -> When:
        return self.item.about.when if self.item else {}

    @property
    def when(self) -> str:
        return when_json(self.conditions)

    @property
    def takes_offers(self) -> bool:
        return self.item is not None and self.item.about.fits is not None

    @property
    def untouched(self) -> bool:
        return self.item is not None and _untouched(self.fields, Group.nested(self.item, {}).fields)

    def paths(self) -> Iterator[tuple[Path, Field]]:
        for each in self.fields:
            yield ((self.item.name, each.item.name) if self.item else (each.item.name,)), each


@dataclass
class Row:
    key: str
    fields: list[Field]


class Table:
    """Rows are posted as `name.key.column`, and their keys, in order, as `name`."""

    def __init__(
        self, item: Input, source: Source, choices: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        """Stored rows are a list, or a mapping by key. `choices` makes text columns lists, and drops empty ones."""
        assert item.model
        self.item, self.name, self.title, self.error = item, item.name, item.about.label, ""
        self.most, self.conditions, self.when = (
            int(item.about.high),
            item.about.when,
            when_json(item.about.when),
        )
        self._columns = dict(inputs_of(item.model))
        for name, names in (choices or {}).items():
            if name in self._columns:
                self._columns[name] = _as_choice(self._columns[name], names)
                if not names:
                    del self._columns[name]
        self.template = self._row("__key__", {})
        if isinstance(source, QueryDict):
            rows = [self._row(key, source) for key in dict.fromkeys(source.getlist(item.name))]
            self.rows = [row for row in rows if not _untouched(row.fields, self.template.fields)]
        else:
            stored: Any = source.get(item.name, [])
            keyed = stored.items() if isinstance(stored, Mapping) else enumerate(stored)
            self.rows = [self._row(str(key), values) for key, values in keyed]

    def _row(self, key: str, source: Source) -> Row:
        return Row(key, [make_field(f"{self.name}.{key}.{n}", i, source) for n, i in self._columns.items()])

    def read(self) -> list[dict[str, Any]]:
        if len(self.rows) > self.most:
            self.error = f"There can be at most {self.most} rows here, not {len(self.rows)}."
        return [_read(row.fields) for row in self.rows]

    def paths(self) -> Iterator[tuple[Path, Field]]:
        for index, row in enumerate(self.rows):
            for each in row.fields:
                yield (self.name, index, each.item.name), each


class Sections:
    """Every input of a model but those that the project supplies. `values` is what could be read."""

    def __init__(
        self,
        model: type[Inputs],
        source: Source,
        supplied: Mapping[str, Any] | None = None,
        storeys: Sequence[str] = (),
        omit: Collection[str] = (),
    ) -> None:
        """`storeys` are offered wherever an input names one."""
        self.sections: list[Group | Table] = []
        self._storeys, title = storeys, ""
        for item in inputs_of(model).values():
            title = item.about.group or title
            if not item.about.from_project and item.name not in omit:
                self._add(_as_choice(item, storeys) if item.name in STOREY_INPUTS else item, source, title)
                title = ""
        self.fields = {path: each for section in self.sections for path, each in section.paths()}
        self.values: dict[str, Any] = {}
        for section in self.sections:
            read: Any = section.read() if isinstance(section, Table) else _read(section.fields)
            self.values |= {section.item.name: read} if section.item else read
        defaults = {name: item.default for name, item in inputs_of(model).items()}
        self._excuse_blanks({**defaults, **(supplied or {}), **self.values})

    def _add(self, item: Input, source: Source, title: str) -> None:
        if item.about.kind == "table":
            self.sections.append(Table(item, source, dict.fromkeys(STOREY_INPUTS, self._storeys)))
            return
        if item.model:
            self.sections.append(Group.nested(item, source))
            return
        last = self.sections[-1] if self.sections else None
        if title or not isinstance(last, Group) or last.item:
            last = Group(title or "General")
            self.sections.append(last)
        last.fields.append(make_field(item.name, item, source))

    def _excuse_blanks(self, values: Mapping[str, Any]) -> None:
        """A blank is no fault in a field that does not apply, or in an optional group that was left alone."""
        for section in self.sections:
            applies, item = holds(section.conditions, values), section.item
            if isinstance(section, Group) and item and item.default is None and section.untouched:
                applies = applies and item.about.needed is not None and holds(item.about.needed, values)
                if not applies:
                    del self.values[item.name]
            for _, each in section.paths():
                if each.error == MISSING and not (applies and holds(each.item.about.when, values)):
                    each.error = ""

    def mark(self, problem: Problem) -> bool:
        """Show a problem at its field, group or table. False if it has no place here."""
        sections = (
            section for section in self.sections if section.item and problem.path == (section.item.name,)
        )
        place = self.fields.get(problem.path) or next(sections, None)
        if place:
            place.error = place.error or problem.message
        return place is not None

    @property
    def sound(self) -> bool:
        return not any(each.error for each in self.fields.values()) and not any(
            s.error for s in self.sections
        )
