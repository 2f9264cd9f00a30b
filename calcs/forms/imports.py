"""The choices on an import's preview."""

import re
from typing import Any

from django.http import QueryDict

from calcs.importing.differences import differences
from calcs.importing.proposal import Choices, find_targets, merged_storeys
from calcs.importing.services import carry_out
from calcs.methods.base import LOAD_KINDS, Method, Storey
from calcs.methods.combinations import FACTORED
from calcs.methods.registry import METHODS
from calcs.methods.schema import REQUIRED, About, Input, inputs_of
from calcs.methods.validation import validate
from calcs.snapshots import applying
from projects.models import ForceImport, Project, User
from projects.services import Refused, building
from projects.tables import ForceTable

from .fields import Field, Source, make_field
from .sections import Sections

LEAVE_OUT = "none"
_EARTHQUAKE = re.compile(
    r"(?<![a-z])(e[xyq]?u?|eq[xy]|rs[xy]?|spec[a-z]*|seis[a-z]*|(earth)?quake)(?![a-z])", re.IGNORECASE
)


def _choice(
    name: str, label: str, choices: dict[str, str], source: Source, initial: str | None, blank: str = ""
) -> Field:
    item = Input(
        name, About("choice", label, choices=choices, blank=blank), None if blank else REQUIRED, None
    )
    return make_field(name, item, source if isinstance(source, QueryDict) else {name: initial})


def kind_choices(method: Method) -> dict[str, str]:
    assert method.load_case
    kinds = dict(LOAD_KINDS)
    if category := inputs_of(method.load_case).get("category"):
        del kinds["imposed"]
        kinds |= {f"imposed:{key}": f"Imposed, {title}" for key, title in category.about.choices.items()}
    return kinds | {LEAVE_OUT: "Leave out"}


def starting_sizes(method: Method, project: Project, table: ForceTable) -> dict[str, Any]:
    """For a pier that the table gives no size for."""
    sizes = max(table.sizes, key=lambda size: size.length_mm)._asdict() if table.sizes else {}
    heights = [*(each.height_m for each in table.storeys), *(each.height_m for each in project.storeys.all())]
    sizes["height_mm"] = next((round(1000 * height) for height in heights if height), None)
    described = inputs_of(method.inputs)
    return {name: size for name, size in sizes.items() if name.endswith("_mm") and name in described}


class ImportForm:
    """With no post it holds its suggestions, which an earlier import of the same cases overrides."""

    def __init__(self, pending: ForceImport, table: ForceTable, posted: QueryDict | None = None) -> None:
        self.pending, self.table, self.project, self.error = pending, table, pending.project, ""
        self._source: Source = {} if posted is None else posted
        self._earlier = pending.replaces.summary if pending.replaces else {}
        methods = {
            key: each.title
            for key, each in METHODS.items()
            if each.pier and each.region == self.project.region
        }
        self.system = _choice("method", "Method", methods, self._source, next(iter(methods)))
        self.method = METHODS[self.system.read() or next(iter(methods))]
        self.kinds = self._kind_fields()
        self.storeys = [self._storey_fields(index, *storey) for index, storey in enumerate(table.storeys)]
        piers = list(dict.fromkeys(row.wall for row in table.rows))
        left_out = set(posted.getlist("leave_out")) if posted else set()
        self.piers = [(index, pier, str(index) in left_out) for index, pier in enumerate(piers)]
        self.skipped_are_spare = bool(posted and posted.get("skipped_are_spare"))
        self.starting = self._starting_sections(posted)
        self.choices = self._choices()
        self.walls: list[dict[str, Any]] = []
        try:
            storeys = merged_storeys(self.project, table, self.choices)
            self.storey_order = [storey["name"] for storey in storeys]
            targets = find_targets(self.project, table, self.choices, storeys)
            self.walls = differences(targets, self.choices, pending.replaces)
        except Refused as refusal:
            self.error = str(refusal)
        self.adds_walls = not self.walls or any(wall["action"] == "New" for wall in self.walls)

    def _kind_fields(self) -> list[tuple[str, Field]]:
        kinds = kind_choices(self.method)
        given = {row.name: row.kind for row in self.table.rows}
        spectral = {row.name for row in self.table.rows if row.step in ("Max", "Min")}
        has_combinations = any(kind in FACTORED for kind in given.values())

        def suggestion(name: str, kind: str) -> str | None:
            if name in self._earlier.get("kinds", {}):
                return self._earlier["kinds"][name] or LEAVE_OUT
            if kind == "combination" and (name in spectral or _EARTHQUAKE.search(name)):
                return "seismic_combination"
            return kind if kind in kinds else LEAVE_OUT if has_combinations and not kind else None

        return [
            (name, _choice(f"kind.{index}", f"Kind of {name}", kinds, self._source, suggestion(name, kind)))
            for index, (name, kind) in enumerate(given.items())
        ]

    def _storey_fields(self, index: int, name: str, height: float | None) -> tuple[str, Field, Field]:
        known = {storey.name: storey.name for storey in self.project.storeys.all()}
        alike = next((each for each in known if each.casefold() == name.casefold()), None)
        earlier = known.get(self._earlier.get("storeys", {}).get(name, ""))
        blank = "" if name in known else "A new storey"
        match = _choice(
            f"storey.{index}",
            f"Storey for {name}",
            known,
            self._source,
            earlier or known.get(name, alike),
            blank,
        )
        given = self._source if isinstance(self._source, QueryDict) else {"height_m": height}
        return name, match, make_field(f"height.{index}", inputs_of(Storey)["height_m"], given)

    def _starting_sections(self, posted: QueryDict | None) -> Sections:
        assert self.method.pier
        held, described = building(self.project), inputs_of(self.method.inputs)
        self._supplied = {
            n: held[i.about.from_project] for n, i in described.items() if i.about.from_project in held
        }
        self._supplied |= {name: values[0] for name, values in self.method.load_cases_when.items()}
        self.settings = {name: value for name, value in self._supplied.items() if isinstance(value, str)}
        source = starting_sizes(self.method, self.project, self.table) if posted is None else posted
        return Sections(self.method.inputs, source, self._supplied, omit=self.method.pier.fitted)

    def _choices(self) -> Choices:
        matched = {name: match.read() for name, match, _ in self.storeys}
        return Choices(
            method=self.method,
            kinds={name: (field.read() or "").replace(LEAVE_OUT, "") for name, field in self.kinds},
            storeys={name: match or name for name, match in matched.items()},
            heights={name: height.read() or 0 for name, _, height in self.storeys if not matched[name]},
            piers=[pier for _, pier, left_out in self.piers if not left_out],
            starting=self.starting.values,
            skipped_are_spare=self.skipped_are_spare,
        )

    def save(self, actor: User) -> bool:
        if self.adds_walls:
            inputs = applying(self.method, self.starting.values | self._supplied)[0]
            for problem in validate(self.method.inputs, inputs)[1]:
                self.starting.mark(problem)
        fields = [
            self.system,
            *(field for _, field in self.kinds),
            *(f for _, *pair in self.storeys for f in pair),
        ]
        if not self.error and (
            any(field.error for field in fields) or (self.adds_walls and not self.starting.sound)
        ):
            self.error = "Nothing is imported yet. Correct the marked fields."
        try:
            if not self.error:
                carry_out(self.pending, self.table, self.choices, actor)
        except Refused as refusal:
            self.error = str(refusal)
        return not self.error
