"""A wall's name, inputs and load cases."""

from dataclasses import dataclass

from django.db import transaction
from django.http import QueryDict

from calcs.methods import InputError
from calcs.methods.calculation import Calculation, Titled, parse
from calcs.methods.registry import METHODS
from calcs.methods.schema import Path, inputs_of
from calcs.methods.validation import MISSING, validate
from calcs.runs import start_check
from calcs.snapshots import FROM_PROJECT, calculation_file, in_project, place
from projects import services
from projects.models import User, Wall

from .fields import Field, Table, make_field, make_groups, read_groups, when_json

MOST_LOAD_CASES = 2000


@dataclass(frozen=True)
class Fault:
    """One line of the list of what stops the calculation."""

    place: str
    message: str
    field: Field | None = None
    in_project: bool = False

    @property
    def blank(self) -> bool:
        return self.field is not None and self.message == MISSING


class WallForm:
    """Reads and validates as it is made. `calculation` is None while there are `faults`."""

    def __init__(self, wall: Wall, posted: QueryDict | None = None) -> None:
        self.wall, self.method, self.posted = wall, METHODS[wall.method], posted
        items = [item for item in inputs_of(self.method.inputs).values() if item.name not in FROM_PROJECT]
        source = {"title": wall.name, **wall.inputs} if posted is None else posted
        self.title = make_field("title", inputs_of(Titled)["title"], source)
        self.groups = make_groups(items, source)
        self.load_cases = Table(
            "load_cases",
            self.method.load_case,
            dict(enumerate(services.load_case_rows(wall) if wall.pk else [])) if posted is None else posted,
            MOST_LOAD_CASES,
            choices={"storey": [storey.name for storey in wall.project.storeys.all()]},
        )
        self.load_cases_when = when_json(self.method.load_cases_when)
        self.version = wall.version
        self.error = ""
        self._name = self.title.read() or ""
        self._inputs, self._rows = read_groups(self.groups), self.load_cases.read()
        self.calculation, self.faults = self._validate()

    def _validate(self) -> tuple[Calculation | None, list[Fault]]:
        file = calculation_file(self.wall.project, self.method, self._name, self._inputs, self._rows)
        self.unused_load_cases = len(self._rows) - len(file["load_cases"])
        calculation, problems = None, []
        try:
            calculation = parse(file)
        except InputError as error:
            problems = error.problems
        if self.unused_load_cases:
            # They are stored, so they must be sound.
            for index, row in enumerate(self._rows):
                problems += validate(self.method.load_case, row, ("load_cases", index))[1]

        fields: dict[Path, Field] = {("title",): self.title}
        fields |= {("inputs", *path): each for group in self.groups for path, each in group.paths()}
        fields |= self.load_cases.paths()
        file["load_cases"] = self._rows
        elsewhere = [Fault("Load cases", self.load_cases.error)] if self.load_cases.error else []
        for problem in problems:
            if each := fields.get(problem.path):
                each.error = each.error or problem.message
            else:
                elsewhere.append(
                    Fault(place(file, problem.path), problem.message, in_project=in_project(problem.path))
                )
        faults = [Fault(place(file, path), each.error, each) for path, each in fields.items() if each.error]
        return (None if faults or elsewhere else calculation), faults + elsewhere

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
        wall.name, wall.inputs, wall.version = self._name, self._inputs, self.version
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
