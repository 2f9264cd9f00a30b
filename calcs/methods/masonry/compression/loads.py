"""The combinations of load on the top of the wall, with the imposed load in every arrangement."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import combinations
from operator import add

from calcs.sheet import Quantity, Sheet, Step, Term, assumption

from ...combinations import FACTORED, Combined, require_cases
from .inputs import CompressionCase
from .wall import Wall

ABOVE, FLOOR, OTHER_FLOOR, POINT = "n_kn", "floor_kn", "other_floor_kn", "concentrated_kn"
_SYMBOLS = {ABOVE: "N^*", FLOOR: "W^*_1", OTHER_FLOOR: "W^*_2", POINT: "P^*"}
_ARRANGED = assumption(
    "imposed load",
    "Imposed load is also tried on each floor or bearing alone and in every grouping of them, since less load "
    "may be more eccentric.",
)
_OWN_WEIGHT = assumption(
    "own weight",
    "The wall's whole weight is added to the design force, but does not lessen the eccentricity. Where a case "
    "shows no factor on permanent load, the weight takes the greatest in the loading standard.",
)


@dataclass(frozen=True)
class Loads:
    """One combination. `acting` has a line for each kind of load that the cases hold."""

    name: str
    factored: bool
    acting: dict[str, Step]
    weight: Term | None

    @property
    def spread(self) -> Term:
        """What acts along the whole top of the wall."""
        return reduce(add, (load for name, load in self.acting.items() if name != POINT))

    @property
    def lifts(self) -> bool:
        """Whether any of the top of the wall is in tension."""
        return any(load.value < -1e-6 for load in (self.spread, self.on_top(None)))

    def on_top(self, share: Quantity | None, *more: Term | None) -> Term:
        """The load on a share of the wall's length beneath the concentrated load, or on all of it."""
        spread = reduce(add, filter(None, more), self.spread)
        spread = share * spread if share else spread
        return spread + self.acting[POINT] if POINT in self.acting else spread


def find_loads(sheet: Sheet, wall: Wall, cases: Sequence[CompressionCase]) -> list[Loads]:
    sheet.heading("Loads")
    require_cases(sheet, cases, weight_is_known=wall.weight is not None)
    used = [name for name in _SYMBOLS if any(getattr(case, name) for case in cases)]
    used = used if set(used) - {POINT} else [ABOVE, *used]
    found = wall.loading.combine(cases)
    wall.loading.explain(sheet, found)
    if arranged := list(_arrangements(wall, cases)):
        sheet.prose("Imposed load is also tried in part: Q(W1) is that on the floor ⟦W_1⟧ alone.", _ARRANGED)
    if wall.weight:
        sheet.prose(
            "The wall's weight ⟦G_w⟧ is added to each combination, with the factor ⟦γ_G⟧.", _OWN_WEIGHT
        )

    else:
        sheet.assume("The load cases include the wall's own weight.")
    _check_columns(sheet, wall, used)

    def loads(combined: Combined[CompressionCase]) -> Loads:
        factor = wall.loading.weight_factor(combined)
        acting = {name: combined.action(name, _SYMBOLS[name]) for name in used}
        weight = factor * wall.weight if wall.weight else None
        return Loads(combined.name, combined.source is None, acting, weight)

    return [loads(combined) for combined in (*found, *arranged)]


def _arrangements(wall: Wall, cases: Sequence[CompressionCase]) -> Iterator[Combined[CompressionCase]]:
    loaded = [name for name in _SYMBOLS if any(c.kind == "imposed" and getattr(c, name) for c in cases)]
    for size in range(1, len(loaded)):
        for kept in combinations(loaded, size):
            absent = {name: 0.0 for name in loaded if name not in kept}
            label = ", ".join(_SYMBOLS[name].replace("_", "").replace("^*", "") for name in kept)
            trial = [
                case.model_copy(update=absent) if case.kind == "imposed" else case
                for case in cases
                if case.kind not in FACTORED
            ]
            for combined in wall.loading.combine(trial):
                if "imposed" in combined.kinds:
                    parts = [
                        replace(p, name=f"{p.name}({label})") if p.letter == "Q" else p
                        for p in combined.parts
                    ]
                    yield replace(combined, parts=parts)


def _check_columns(sheet: Sheet, wall: Wall, used: Sequence[str]) -> None:
    """Every load counts in the design force. This finds those whose place on the wall is not known."""
    inputs, gaps = wall.inputs, []
    if inputs.refined and inputs.e1_mm is None:
        if FLOOR in used and inputs.floor == "none":
            gaps.append("A floor load is given, but not how the floor bears.")
        if OTHER_FLOOR in used and inputs.floor != "continuous":
            gaps.append("A load is given for the other side, but the floor is not continuous.")
        if inputs.floor != "none" and not {FLOOR, OTHER_FLOOR} & set(used):
            gaps.append("A floor bears on the wall, but no case gives its load in the floor's column.")
    if POINT in used and inputs.concentrated_load is None:
        gaps.append("A concentrated load is given, but not its bearing.")
    if POINT not in used and inputs.concentrated_load:
        gaps.append("A bearing is described, but no case gives its concentrated load.")
    if gaps:
        sheet.incomplete("load-positions", "Positions of the loads", " ".join(gaps))
