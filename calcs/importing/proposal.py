"""Work out what an import would do, without doing it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcs.building import by_storey
from calcs.methods.base import Method
from calcs.methods.combinations import FACTORED
from calcs.methods.pier import Level, Stored
from calcs.methods.schema import inputs_of
from projects.models import Project, Wall
from projects.services import Refused, storey_rows
from projects.tables import ForceRow, ForceTable, concurrent_rows

LONGEST_NAME = 80


@dataclass
class Choices:
    """What the engineer says on the preview."""

    method: Method
    kinds: Mapping[str, str]
    """By the case's name: its kind, with any category after a colon. Empty leaves the case out."""
    storeys: Mapping[str, str]
    """The project's storey for each of the table's. One that is not yet in the project is added."""
    heights: Mapping[str, float]
    piers: Sequence[str]
    starting: Stored
    skipped_are_spare: bool = False


@dataclass
class Target:
    """A wall that the import adds or feeds."""

    wall: Wall
    storey: str
    """The one that it stands in, for a method that covers one storey."""
    levels: list[Level]
    cases: list[dict[str, Any]] = field(default_factory=list)
    out_of_plane: float = 0
    """The greatest out-of-plane moment in the file."""


def merged_storeys(project: Project, table: ForceTable, choices: Choices) -> list[dict[str, Any]]:
    """The project's storeys, with each new one just above the one below it in the table."""
    rows, wanted = storey_rows(project), [choices.storeys[storey.name] for storey in table.storeys]
    if len(set(wanted)) < len(wanted):
        raise Refused("Two of the table's storeys are matched to the same one of the project's.")
    names = [row["name"] for row in rows]
    above = min((names.index(name) for name in wanted if name in names), default=len(names))
    for storey, name in zip(table.storeys, wanted, strict=True):
        if name not in names:
            names.insert(above, name)
            rows.insert(above, {"name": name, "height_m": choices.heights.get(storey.name, 0)})
        above = names.index(name) + 1
    return rows


def find_targets(
    project: Project, table: ForceTable, choices: Choices, storeys: Sequence[Stored]
) -> list[Target]:
    method, piers = choices.method, set(choices.piers)
    places = {row["name"]: (index, 1000 * row["height_m"]) for index, row in enumerate(storeys)}
    sizes = {(size.wall, choices.storeys.get(size.storey)): size for size in table.sizes}
    whole = by_storey(method.key)
    groups: dict[str, dict[str, list[ForceRow]]] = defaultdict(lambda: defaultdict(list))
    for row in concurrent_rows(
        [row for row in table.rows if row.wall in piers and choices.kinds.get(row.name)]
    ):
        groups[row.wall][choices.storeys.get(row.storey) or (storeys[0]["name"] if whole else "")].append(row)

    def level(pier: str, storey: str) -> Level:
        size, (position, height) = sizes.get((pier, storey)), places.get(storey, (0, 0))
        length, thickness = (round(size.length_mm, 1), round(size.thickness_mm, 1)) if size else (None, None)
        return Level(position, storey, round(height, 1), length, thickness)

    existing, targets = list(project.walls.filter(method=method.key).select_related("storey")), []
    for pier, rows in groups.items():
        levels = sorted(level(pier, storey) for storey in rows)
        for part in [levels] if whole else [[each] for each in levels]:
            storey = "" if whole else part[0].name
            cases = _load_cases(
                [(each.name, row) for each in part for row in rows[each.name]], choices, whole
            )
            moment = max(abs(row.m_out_knm) for each in part for row in rows[each.name])
            walls = _matching(existing, pier, storey, len(levels) == 1)
            new = Wall(project=project, name=f"{pier}, {storey}" if storey else pier, method=method.key)
            for wall in walls or [new]:
                wall.pier = pier
                targets.append(Target(wall, storey, part, cases, moment))
    return targets


def _matching(walls: Sequence[Wall], pier: str, storey: str, only_storey: bool) -> list[Wall]:
    """The walls that were imported as this pier, or else one of its name."""
    imported = [w for w in walls if w.pier == pier and (w.storey.name if w.storey else "") == storey]
    names = {f"{pier}, {storey}", pier if only_storey or not storey else ""}
    return imported or [wall for wall in walls if not wall.pier and wall.name in names][:1]


def _load_cases(rows: Sequence[tuple[str, ForceRow]], choices: Choices, whole: bool) -> list[dict[str, Any]]:
    assert choices.method.load_case and choices.method.pier
    fields = inputs_of(choices.method.load_case)
    has_bottom = {(storey, row.name) for storey, row in rows if row.location != "Top"}
    cases, summed = [], set()
    for storey, row in rows:
        kind, _, category = choices.kinds[row.name].partition(":")
        top = row.location == "Top"
        # Unfactored cases are added together, so a storey's top and bottom cannot both be among them.
        if top and kind not in FACTORED and (storey, row.name) in has_bottom:
            continue
        if kind in ("permanent", "imposed") and (row.step or row.location):
            if (storey, row.name) in summed:
                raise Refused(
                    f"“{row.name}” has several rows for {row.wall} at {storey} (see row {row.row}), and they would be "
                    "added together. Leave it out, or import it as a factored combination."
                )
            summed.add((storey, row.name))
        marks = ", ".join(filter(None, (row.step, "top" * (top and "at_top" not in fields))))
        suffix = f" ({marks[:30]})" * bool(marks)
        case = {"name": row.name[: LONGEST_NAME - len(suffix)] + suffix, "kind": kind, "row": row.row}
        case |= {name: _tidy(getattr(row, name)) for name in ("n_kn", "v_kn", "m_knm")}
        case |= dict.fromkeys(choices.method.pier.out_of_plane if row.m_out_knm else (), _tidy(row.m_out_knm))
        extras = {
            "storey": storey if whole else "",
            "category": category,
            "at_top": top and "at_top" in fields,
        }
        cases.append(case | {name: value for name, value in extras.items() if value})
    return cases


def _tidy(value: float) -> float:
    """To the nearest newton or newton-metre, which drops the noise of a unit conversion."""
    return round(value, 3) + 0.0
