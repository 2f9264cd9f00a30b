"""The even load on a lintel or a panel, at the strength and the service limit states."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcs.sheet import Comparison, Quantity, Sheet, Status, Step, assumption, at_most
from calcs.sheet.units import ONE, Unit
from calcs.standards.rapidwall import spans

from ..base import LoadCase
from ..combinations import Combined, as_nzs
from ..regions.au import Use
from ..schema import number
from .basis import size_of

BOUND = assumption(
    "service load",
    "Unless a service load is entered, a case that is already factored, or that holds wind, snow or earthquake, "
    "is checked for deflection at its full ultimate value.",
)


def limit_input(**more: Any) -> Any:
    return number("Deflection limit, span over", "n", ONE, 50, 2000, 250, group="Deflection", **more)


def service_input(unit: Unit, most: float, **more: Any) -> Any:
    advice = "For wind, snow or factored cases. Permanent with short-term imposed load is always checked too."
    return number("Service load", "w_s", unit, 0.01, most, None, blank="From the cases", help=advice, **more)


@dataclass(frozen=True)
class Load:
    name: str
    step: Step
    bound: bool = False
    """An ultimate load that stands in for a service load which is not known."""


def heaviest(loads: Sequence[Load]) -> Load:
    return max(loads, key=lambda load: abs(load.step.value))


def ultimate_loads(combinations: Sequence[Combined[LoadCase]], action: str) -> list[Load]:
    return [Load(combined.name, combined.action(action, "w_u")) for combined in combinations]


def service_loads(
    cases: Sequence[LoadCase], action: str, use: Use, code: str, entered: Quantity | None
) -> list[Load]:
    short_term = as_nzs.service(cases, use.factors.short_term, code) + as_nzs.service(cases, 0, code)
    loads = [Load(combined.name, combined.action(action, "w_s")) for combined in short_term]
    if entered:
        return [*loads, Load("the service load entered", Step("Service load", "w_s", entered, entered.unit))]
    return loads + [
        Load(combined.name, combined.action(action, "w_s"), bound=True)
        for combined in as_nzs.strength(cases, use.factors, code)
        if combined.kinds - {"permanent", "imposed"} or not loads
    ]


@dataclass(frozen=True)
class Beam:
    span: Quantity
    rigidity: Quantity
    limit_ratio: Quantity
    width: Quantity | None = None
    """Of a strip, when the loads are pressures."""

    def deflection(self, load: Load) -> Comparison:
        line_load = size_of(load.step) * self.width if self.width else size_of(load.step)
        return at_most(
            spans.deflection(line_load, self.span, self.rigidity),
            spans.deflection_limit(self.span, self.limit_ratio),
        )


def check_deflection(sheet: Sheet, beam: Beam, loads: Sequence[Load]) -> None:
    # A failure under a true service load is certain. One under a bound is not, so it must not hide the first.
    failing = [each for each in loads if not each.bound and beam.deflection(each).status is Status.FAIL]
    load = heaviest(failing or loads)
    comparison = beam.deflection(load)
    deflection, limit = comparison.demand, comparison.capacity
    assert isinstance(deflection, Step) and isinstance(limit, Step)
    if load.bound:
        sheet.prose(
            f"No service value of {load.name} is given, so its ultimate value stands in for one.", BOUND
        )
    else:
        sheet.prose(f"The short-term deflection is found under {load.name}.")
    sheet.show(load.step, "w_s")
    sheet.show(deflection, "deflection")
    if deflection > 0:
        sheet.show(Step("Span over deflection", "r", beam.span / deflection), "span_ratio")
    sheet.show(limit, "deflection_limit")
    unproven = load.bound and comparison.status is Status.FAIL
    sheet.check(
        "deflection",
        "Deflection",
        comparison,
        spans.PANELS,
        where=load.name,
        primary=True,
        out_of_scope="This is under an ultimate load. Enter the service load." * unproven,
    )
