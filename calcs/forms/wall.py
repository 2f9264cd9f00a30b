"""A wall's name, inputs and load cases."""

import copy
from dataclasses import dataclass

from django.db import transaction
from django.http import QueryDict

from calcs.methods import InputError
from calcs.methods.calculation import Calculation, Titled, parse
from calcs.methods.registry import METHODS
from calcs.methods.schema import About, Input, Path, Problem, inputs_of
from calcs.methods.validation import MISSING, validate
from calcs.places import place, project_input
from calcs.runs import start_check
from calcs.snapshots import Snapshots, applying
from projects import services
from projects.models import User, Wall

from .fields import Field, Source, make_field
from .offers import find_offers
from .sections import Group, Sections, Table

MOST_LOAD_CASES = 2000


@dataclass(frozen=True)
class Fault:
    """One line of the list of what stops the calculation."""

    place: str
    message: str
    field: Field | None = None
    in_project: str = ""
    """The project's input that is at fault, if it is not the wall's."""

    @property
    def blank(self) -> bool:
        return self.field is not None and self.message == MISSING


class WallForm:
    """Reads and validates as it is made. `calculation` is None while there are `faults`."""

    def __init__(self, wall: Wall, posted: QueryDict | None = None) -> None:
        self.wall, self.method, self.posted = wall, METHODS[wall.method], posted
        source: Source = posted if posted is not None else {"title": wall.name, **wall.inputs}
        self._stored = Snapshots(wall.project)
        given, described = self._stored.supplied(wall), inputs_of(self.method.inputs)
        self._storeys = [storey["name"] for storey in self._stored.building["storeys"]]
        self._given = given
        self.title = make_field("title", inputs_of(Titled)["title"], source)
        self.entries = Sections(self.method.inputs, source, given, self._storeys)
        self.settings = [
            make_field(n, i, given) for n, i in described.items() if i.about.from_project and not i.model
        ]
        self.load_cases = self._load_case_table("storeys" in described)
        self.version = wall.version
        self.error = ""
        self._name = self.title.read() or ""
        self._rows = self.load_cases.read() if self.load_cases else []
        self.calculation, self.faults = self._validate()
        for section in self.entries.sections:
            if self.calculation and isinstance(section, Group):
                section.offers = find_offers(section, wall, self.calculation.inputs)

    def _load_case_table(self, by_storey: bool) -> Table | None:
        if self.method.load_case is None:
            return None
        about = About("table", "Load cases", high=MOST_LOAD_CASES, when=self.method.load_cases_when)
        stored = (
            {"load_cases": services.load_case_rows(self.wall)} if self.wall.pk and self.posted is None else {}
        )
        return Table(
            Input("load_cases", about, [], self.method.load_case),
            stored if self.posted is None else self.posted,
            choices={
                "storey": self._storeys if by_storey else [],
                "source": [],
            },
        )

    def _validate(self) -> tuple[Calculation | None, list[Fault]]:
        typed = copy.copy(self.wall)
        typed.name, typed.inputs = self._name, self.entries.values
        # Half-typed inputs have no stiffness, so until they are sound the plan keeps the stored wall.
        on_plan = (
            (typed.direction or typed.inputs.get("share"))
            and self.entries.sound
            and not validate(self.method.inputs, applying(self.method, typed.inputs | self._given)[0])[1]
        )
        file = (Snapshots(self.wall.project, typed) if on_plan else self._stored).file(typed, self._rows)
        self.unused_load_cases = 0 if file["load_cases"] else len(self._rows)
        calculation, problems = None, []
        try:
            calculation = parse(file)
        except InputError as error:
            problems = error.problems
        if self.unused_load_cases and self.method.load_case:
            # They are stored, so they must be sound.
            for index, row in enumerate(self._rows):
                problems += validate(self.method.load_case, row, ("load_cases", index))[1]
        # Faults are named from everything typed, whether or not it applies.
        file |= {
            "inputs": file["inputs"] | self.entries.values,
            "load_cases": file["load_cases"] or self._rows,
        }

        fields: dict[Path, Field] = {("title",): self.title}
        fields |= {("inputs", *path): each for path, each in self.entries.fields.items()}
        tables = [section for section in self.entries.sections if isinstance(section, Table)]
        if self.load_cases:
            fields |= self.load_cases.paths()
            tables.append(self.load_cases)
        elsewhere = [Fault(table.title, table.error) for table in tables if table.error]
        for problem in problems:
            if each := fields.get(problem.path):
                each.error = each.error or problem.message
            else:
                elsewhere.append(self._fault_elsewhere(file, problem))
        faults = [Fault(place(file, path), each.error, each) for path, each in fields.items() if each.error]
        return (None if faults or elsewhere else calculation), faults + elsewhere[:20]

    def _fault_elsewhere(self, file: dict[str, object], problem: Problem) -> Fault:
        return Fault(
            place(file, problem.path), problem.message, in_project=project_input(self.method, problem.path)
        )

    @property
    def blanks(self) -> list[Fault]:
        return [fault for fault in self.faults if fault.blank]

    def save(self, actor: User) -> bool:
        """Save the wall and queue its check. A gap in the project's storeys does not hold the wall back."""
        version = str(self.posted.get("version", "")) if self.posted else ""
        self.version = int(version) if version.isdecimal() and len(version) < 10 else 0
        if not all(fault.in_project for fault in self.faults):
            self.error = "Not saved. Correct the marked fields."
            return False
        wall = self.wall
        wall.name, wall.inputs, wall.version = self._name, self.entries.values, self.version
        try:
            with transaction.atomic():
                services.save_wall(wall, actor, self._rows)
                start_check(wall, actor)
        except services.Refused as refusal:
            self.error = str(refusal)
            self.version = refusal.version if isinstance(refusal, services.Conflict) else self.version
            return False
        self.version = wall.version
        return True
