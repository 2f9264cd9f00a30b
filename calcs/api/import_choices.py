"""Join a request's choices for an import to the suggestions that its page would make."""

from collections.abc import Collection, Iterator

from calcs.forms.imports import LEAVE_OUT, ImportForm, kind_choices, starting_sizes
from calcs.importing.proposal import Choices
from calcs.methods.base import Storey
from calcs.methods.registry import METHODS
from calcs.methods.schema import Problem
from calcs.methods.validation import validate
from calcs.snapshots import Snapshots
from projects.api.errors import Invalid
from projects.models import ForceImport, Wall
from projects.tables import ForceTable

from .storing import Given, input_problems, merged, refuse


class Decision:
    """Raises Invalid for a choice that is wrong. Those that are only missing are its `gaps`."""

    def __init__(self, pending: ForceImport, table: ForceTable, given: Given) -> None:
        page, self._project = ImportForm(pending, table), pending.project
        self.method = METHODS[given.get("method", page.method.key)]
        if self.method.region != self._project.region:
            raise Invalid.at("method", "Must be a method of the project's region.")
        self.kind_choices = list(kind_choices(self.method))
        self.kinds = {name: f.text if f.text in self.kind_choices else None for name, f in page.kinds}
        self.storeys, self.piers = dict(page.choices.storeys), list(page.choices.piers)
        heights = {storey.name: storey.height_m for storey in table.storeys}
        refuse(self._wrong(given))

        self.kinds |= given.get("kinds", {})
        self.storeys |= given.get("storeys", {})
        self.piers = list(dict.fromkeys(given.get("piers", self.piers)))
        known = set(self._project.storeys.values_list("name", flat=True))
        heights |= given.get("heights_m", {})
        self.heights_m = {name: height for name, height in heights.items() if self.storeys[name] not in known}
        self.inputs = merged(starting_sizes(self.method, self._project, table), given.get("inputs", {}))
        self.choices = Choices(
            method=self.method,
            kinds={name: "" if kind in (None, LEAVE_OUT) else str(kind) for name, kind in self.kinds.items()},
            storeys=self.storeys,
            heights={name: height or 0 for name, height in self.heights_m.items()},
            piers=self.piers,
            starting=self.inputs,
            skipped_are_spare=given.get("skipped_are_spare", False),
        )

    def _wrong(self, given: Given) -> Iterator[Problem]:
        named: dict[str, Collection[str]] = {
            "kinds": self.kinds,
            "storeys": self.storeys,
            "heights_m": self.storeys,
            "piers": self.piers,
        }
        for field, known in named.items():
            for name in given.get(field, ()):
                if name not in known:
                    yield Problem((field,), f"The table has no “{name}”.")
        for name, kind in given.get("kinds", {}).items():
            if kind not in self.kind_choices:
                yield Problem(("kinds", name), f"Must be one of {', '.join(self.kind_choices)}.")

    def gaps(self, adds_walls: bool) -> Iterator[Problem]:
        for name, kind in self.kinds.items():
            if kind is None:
                yield Problem(("kinds", name), f"Say which this is: {', '.join(self.kind_choices)}.")
        for name, height in self.heights_m.items():
            for problem in validate(Storey, {"name": self.storeys[name], "height_m": height})[1]:
                yield Problem(
                    ("storeys" if problem.path == ("name",) else "heights_m", name), problem.message
                )
        if adds_walls:
            assert self.method.pier
            supplied = Snapshots(self._project).supplied(Wall(method=self.method.key))
            supplied |= {name: values[0] for name, values in self.method.load_cases_when.items()}
            fitted = [("inputs", name) for name in self.method.pier.fitted]
            yield from (Problem(path, "The import sets this.") for path in fitted if path[1] in self.inputs)
            problems = input_problems(self.method, self.inputs, supplied)
            yield from (problem for problem in problems if problem.path[:2] not in fitted)
