"""Describe a method's inputs once. The form, the calculation file and the sheet's input table follow."""

import copy
import difflib
import json
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field
from pydantic.fields import FieldInfo
from pydantic_core import PydanticUndefined

from calcs.sheet import Quantity
from calcs.sheet.record import InputGroup, InputRow
from calcs.sheet.units import ONE, Unit

REQUIRED: Any = PydanticUndefined
Path = tuple[str | int, ...]
When = Mapping[str, tuple[Any, ...]]
"""Holds when each named input of the method has one of the listed values."""

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff⟦⟧]")


@dataclass(frozen=True)
class Problem:
    path: Path
    message: str


@dataclass(frozen=True)
class About:
    """What an engineer is told about one input."""

    kind: Literal["number", "numbers", "count", "choice", "flag", "text", "group", "table"]
    label: str
    symbol: str = ""
    unit: Unit = ONE
    low: float = 0
    high: float = 0
    help: str = ""
    group: str = ""
    """Starts a group of the form and of the input table, which runs until the next one."""
    when: When = field(default_factory=dict)
    needed: When | None = None
    """When an input that defaults to None must be given."""
    blank: str = ""
    """What leaving it out means."""
    choices: Mapping[Any, str] = field(default_factory=dict)
    presets: Mapping[Any, Mapping[str, Any]] = field(default_factory=dict)
    """For each choice, values that the form copies into neighbouring inputs."""
    from_project: str = ""
    """The project's input that supplies this one in the web application."""
    fits: "Callable[[Any, Any], bool] | None" = None
    """For an optional group, such as a chart reading: whether one entered earlier suits these inputs.

    It is given the method's inputs and the earlier group. The form offers the firm's earlier entries that fit.
    """


@dataclass(frozen=True)
class Input:
    name: str
    about: About
    default: Any
    model: "type[Inputs] | None"
    """The inputs within a group, or of a table's row."""

    @property
    def required(self) -> bool:
        return self.default is REQUIRED


def printable(text: str) -> str:
    """Text from outside, made fit for a sheet."""
    return _UNPRINTABLE.sub(" ", text)


def holds(when: When, values: Mapping[str, Any]) -> bool:
    return all(values.get(name) in allowed for name, allowed in when.items())


def _describe(about: About, default: Any, *extra: Any, **limits: Any) -> Any:
    info: FieldInfo = Field(default, title=about.label, description=about.help or None, **limits)
    info.metadata += [*extra, about]
    return info


def number(
    label: str, symbol: str, unit: Unit, low: float, high: float, default: Any = REQUIRED, **more: Any
) -> Any:
    """`low` and `high` bound what makes physical sense. The limits of a method's scope are checks."""
    about = About("number", label, symbol, unit, low, high, **more)
    return _describe(about, default, ge=low, le=high, strict=True, allow_inf_nan=False)


Number = Annotated[float, Field(strict=True, allow_inf_nan=False)]


def numbers(
    label: str, symbol: str, unit: Unit, low: float, high: float, default: Any = REQUIRED, **more: Any
) -> Any:
    """For a `list[Number]` of 1 to 200 values."""
    about = About("numbers", label, symbol, unit, low, high, **more)

    def in_range(values: list[float] | None) -> list[float] | None:
        for index, value in enumerate(values or [], 1):
            if not low <= value <= high:
                raise ValueError(
                    f"Value {index} must be from {low:g} to {high:g} {unit.label}, not {value:g}."
                )
        if values is not None and not 1 <= len(values) <= 200:
            raise ValueError(f"Must have from 1 to 200 values, not {len(values)}.")
        return values

    return _describe(about, default, AfterValidator(in_range))


def count(label: str, symbol: str, low: int, high: int, default: Any = REQUIRED, **more: Any) -> Any:
    return _describe(
        About("count", label, symbol, ONE, low, high, **more), default, ge=low, le=high, strict=True
    )


def choice(label: str, choices: Mapping[Any, str], default: Any = REQUIRED, **more: Any) -> Any:
    def listed(value: Any) -> Any:
        if value is None or (isinstance(value, str | int | float) and value is not True and value in choices):
            return value
        options = list(choices)
        if len(options) > 12:
            options = difflib.get_close_matches(str(value), options, 3, 0)
        known = ", ".join(map(json.dumps, options))
        raise ValueError(f"{json.dumps(value, default=str)[:40]} is not a choice. Try {known}.")

    about = About("choice", label, choices=choices, **more)
    return _describe(about, default, BeforeValidator(listed), json_schema_extra={"enum": list(choices)})


def flag(label: str, default: bool, **more: Any) -> Any:
    return _describe(About("flag", label, **more), default, strict=True)


def text(label: str, longest: int, default: Any = REQUIRED, **more: Any) -> Any:
    def checked(value: str | None) -> str | None:
        if value is not None and not value.strip():
            raise ValueError("This cannot be blank.")
        if value is not None and _UNPRINTABLE.search(value):
            raise ValueError("Line breaks, control characters and ⟦ ⟧ cannot be printed on a sheet.")
        return value

    about = About("text", label, high=longest, **more)
    return _describe(about, default, AfterValidator(checked), max_length=longest, strict=True)


def group(label: str, default: Any = REQUIRED, **more: Any) -> Any:
    return _describe(About("group", label, **more), default)


def table(label: str, least: int, most: int, **more: Any) -> Any:
    about = About("table", label, low=least, high=most, **more)
    return _describe(about, REQUIRED if least else [], min_length=least, max_length=most)


def shared(building: "type[Inputs]", name: str, **more: Any) -> Any:
    """One of a project's inputs, as an input of a method."""
    info = copy.copy(building.model_fields[name])
    info.metadata = [
        replace(item, from_project=name, **more) if isinstance(item, About) else item
        for item in info.metadata
    ]
    return info


class Inputs(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    def quantity(self, name: str) -> Quantity:
        """An input that is known to be there, with its symbol and unit."""
        about = inputs_of(type(self))[name].about
        return Quantity(about.symbol, getattr(self, name), about.unit, exact=True)

    def optional(self, name: str) -> Quantity | None:
        return None if getattr(self, name) is None else self.quantity(name)

    def problems(self) -> Iterator[Problem]:
        """Values that are sensible alone but not together."""
        return iter(())

    @property
    def storey_names(self) -> list[str]:
        """The storeys that a load case may name."""
        return []


@cache
def inputs_of(model: type[Inputs]) -> dict[str, Input]:
    return {
        name: Input(
            name,
            next(item for item in info.metadata if isinstance(item, About)),
            info.default,
            _model_within(info.annotation),
        )
        for name, info in model.model_fields.items()
    }


def _model_within(annotation: Any) -> type[Inputs] | None:
    for candidate in (annotation, *get_args(annotation)):
        if get_origin(candidate) is None and isinstance(candidate, type) and issubclass(candidate, Inputs):
            return candidate
    return None


def input_groups(inputs: Inputs) -> list[InputGroup]:
    """The sheet's table of every input that applies. A method prints its own tables, such as storeys."""
    groups: dict[str, list[InputRow]] = {}
    title = "General"
    for item in inputs_of(type(inputs)).values():
        title = item.about.group or title
        value = getattr(inputs, item.name)
        if item.about.kind == "table" or not holds(item.about.when, vars(inputs)):
            continue
        if isinstance(value, Inputs):
            inner = inputs_of(type(value)).values()
            rows = (_row(value, each) for each in inner if holds(each.about.when, vars(inputs)))
            groups[item.about.label] = [row for row in rows if row]
        elif row := _row(inputs, item):
            groups.setdefault(title, []).append(row)
    return [InputGroup(title=title, rows=rows) for title, rows in groups.items()]


def _row(inputs: Inputs, item: Input) -> InputRow | None:
    about, value = item.about, getattr(inputs, item.name)
    if value is None:
        return None
    if about.kind in ("number", "count"):
        shown = str(inputs.quantity(item.name))
    elif about.kind == "numbers":
        shown = "; ".join(str(Quantity("", each, about.unit, exact=True)) for each in value)
    elif about.kind == "flag":
        shown = "Yes" if value else "No"
    else:
        shown = about.choices.get(value, value)
    return InputRow(label=about.label, symbol=about.symbol, value=shown)
