"""Edit many walls of one method at once."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.http import QueryDict

from calcs.changes import change_walls
from calcs.methods.pier import changed
from calcs.methods.registry import METHODS
from calcs.methods.schema import Input, Path
from projects.models import User, Wall
from projects.services import Refused

from .fields import Field
from .sections import Group, Sections

_FLAG = {True: "Yes", False: "No"}


class ManyForm:
    """A field shows the value that the walls share, or is blank where they differ. Only what is changed is applied."""

    def __init__(self, walls: Sequence[Wall], posted: QueryDict | None = None) -> None:
        self.walls, self.method, self.error = walls, METHODS[walls[0].method], ""
        storeys = [storey.name for storey in walls[0].project.storeys.all()]
        each = [Sections(self.method.inputs, wall.inputs, storeys=storeys) for wall in walls]
        self.groups = [section for section in each[0].sections if isinstance(section, Group)]
        self._edits: list[tuple[Path, Field]] = []
        self.initial: dict[str, str] = {}
        for path, field in self._fields():
            texts = {_text(sections.fields[path]) for sections in each}
            field.item = _for_many(field.item, len(texts) > 1)
            field.error, field.text = "", "" if len(texts) > 1 else texts.pop()
            self.initial[field.name] = field.text
            if posted is not None:
                # What the page first showed, since a colleague may have changed a wall meanwhile.
                self.initial[field.name] = str(posted.get(f"was.{field.name}", field.text))
                field.text = str(posted.get(field.name, self.initial[field.name]))
            if field.text.strip() != self.initial[field.name]:
                self._edits.append((path, field))

    def _fields(self) -> Iterator[tuple[Path, Field]]:
        return (pair for group in self.groups for pair in group.paths())

    def save(self, actor: User) -> bool:
        changes: dict[str, Any] = {}
        for path, field in self._edits:
            inner = changes.setdefault(str(path[0]), {}) if len(path) > 1 else changes
            inner[str(path[-1])] = field.read()
        if any(field.error for _, field in self._edits):
            self.error = "Nothing was changed. Correct the marked fields."
        elif all(changed(wall.inputs, changes) == wall.inputs for wall in self.walls):
            self.error = "Change at least one field."
        else:
            try:
                change_walls(self.walls[0].project, actor, {wall.pk: changes for wall in self.walls})
            except Refused as refusal:
                self.error = str(refusal)
        return not self.error


def _text(field: Field) -> str:
    return str(bool(field.text)) if field.item.about.kind == "flag" else field.text


def _for_many(item: Input, varies: bool) -> Input:
    """A tick box cannot show that walls differ, so it becomes a list. Presets and conditions suit one wall only."""
    about = replace(item.about, when={}, presets={}, blank="Varies" if varies else item.about.blank)
    if about.kind == "flag":
        about = replace(about, kind="choice", choices=_FLAG)
    return replace(item, about=about)
