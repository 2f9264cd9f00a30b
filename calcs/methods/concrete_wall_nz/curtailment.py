"""The moment envelope at a change of section, where bars stop or a stronger section stands on a weaker."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcs.sheet import Cell, Quantity, Sheet, Step, at_most
from calcs.sheet.units import kN, kNm, m
from calcs.standards.nzs3101 import ductility

from .demand import Demand, Outcome, governing
from .envelope import Envelope, Need
from .laps import development_at_change
from .section import WallSection
from .strengths import Strengths
from .wall import Wall


@dataclass(frozen=True)
class Trial:
    """A section tried against the envelope at one level, under the axial loads of one storey."""

    section: WallSection
    level: Quantity
    loaded: int
    working: tuple[Step, ...] = ()


@dataclass(frozen=True)
class Tried(Outcome):
    trial: Trial
    need: Need
    change: int
    """The first storey above the change."""

    @property
    def storey(self) -> int:
        return min(self.change, self.trial.section.storeys[-1])


def check_changes(sheet: Sheet, wall: Wall, demand: Demand, strengths: Strengths, envelope: Envelope) -> None:
    changes = [(below, above) for below, above in wall.changes if not above.bends_like(below)]
    if not changes:
        return
    found = []
    for below, above in changes:
        pairs = [(trial, row) for trial in _trials(wall, below, above) for row in demand.floors[trial.loaded]]
        moments = strengths.moments([(trial.section, row.axial) for trial, row in pairs])
        tried = []
        for (trial, row), moment in zip(pairs, moments, strict=True):
            need = envelope.need(row, trial.level)
            tried.append(Tried(row, at_most(need.needed, moment), trial, need, above.start))
        demand.usage.record(tried)
        found.append(governing(tried))
    worst = governing(found)

    sheet.heading("Changes of section", 2)
    sheet.prose(
        "The section below a change must meet the envelope right up to it. Where vertical steel stops, inclined "
        "cracks carry tension up the wall, so the section above must meet the envelope from ⟦L_w⟧ + ⟦L_d⟧ lower "
        f"down. The change at {wall.names[worst.change - 1]} governs: section {worst.trial.section.number} at "
        f"{worst.trial.level.stated}, under {worst.actions.name}, with {worst.actions.axial.stated}.",
        ductility.STOPPED_BARS,
    )
    sheet.show_all(*worst.trial.working, *worst.need.working)
    strength = Step("Nominal strength, by the same method", "M_n", worst.comparison.capacity, kNm)
    sheet.show(worst.trial.section.tag(strength))
    if len(found) > 1:
        sheet.table(
            "Strength needed and provided at each change",
            [
                "Change at",
                "Governing",
                "Section",
                ("⟦z⟧", m),
                ("⟦N^*⟧", kN),
                ("⟦M_req⟧", kNm),
                ("⟦M_n⟧", kNm),
                "Utilisation",
            ],
            [_row(wall, each) for each in reversed(found)],
        )
    sheet.check(
        "section-change",
        "Flexure at a change of section",
        worst.comparison,
        ductility.BASE_STRENGTH,
        where=f"Below {wall.names[worst.storey]}, {worst.actions.name}",
        primary=True,
        on_failure="Carry the section below, or its bars, further up." if worst.trial.working else "",
    )


def _trials(wall: Wall, below: WallSection, above: WallSection) -> Iterator[Trial]:
    floor = wall.bottoms[above.start]
    yield Trial(below, floor, above.start)
    if not above.curtails(below):
        return
    development = development_at_change(below, above)
    run = ductility.curtailment_length(below.length, development)
    level = ductility.curtailment_level(floor.named("z_s"), run)
    reached = [storey for storey in range(above.start + 1) if wall.bottoms[storey] >= level]
    yield Trial(above, level, reached[0], (development, run, level))
    yield from (Trial(above, wall.bottoms[storey], storey, (development, run)) for storey in reached)


def _row(wall: Wall, tried: Tried) -> list[Cell]:
    row = tried.actions
    return [
        wall.names[tried.change - 1],
        row.name,
        str(tried.trial.section.number),
        tried.trial.level,
        row.axial,
        tried.need.needed,
        tried.comparison.capacity,
        tried.comparison,
    ]
