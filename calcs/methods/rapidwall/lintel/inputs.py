"""What an engineer enters for a Rapidwall lintel."""

import math
from collections.abc import Iterator

from calcs.sheet import Quantity
from calcs.sheet.units import MPa, kN_m, kNm, kNm2, mm, mm2
from calcs.standards.rapidwall import spans

from ...base import LoadCase
from ...regions.au import AuBuilding, Use
from ...schema import Inputs, Problem, choice, group, number, shared
from .. import readings
from ..basis import FILLED
from ..simple_span import limit_input, service_input

UNFILLED = {"fill": ("none",)}


class LineLoad(LoadCase):
    w_kn_m: float = number(
        "Load",
        "w",
        kN_m,
        -1e4,
        1e4,
        0.0,
        help="Even along the span, with the lintel's weight. Down is positive.",
    )


class Reading(Inputs):
    depth_mm: float = number("Read at depth", "", mm, 100, 3000)
    span_mm: float = number("Read at span", "", mm, 200, 12_000)
    edition: str = readings.edition()
    read_by: str = readings.reader()


class MomentReading(Reading):
    capacity_knm: float = number("Design capacity", "φM", kNm, 0.01, 200)


class StiffnessReading(Reading):
    rigidity_knm2: float = number("Flexural rigidity", "EI", kNm2, 1, 1e6, help="10¹² Nmm² is 1000 kNm².")

    def problems(self) -> Iterator[Problem]:
        if self.depth_mm not in spans.STIFFNESS_CHARTS:
            yield Problem(
                ("depth_mm",), "The guide charts the rigidity only at depths of 300, 550 and 800 mm."
            )


def reading_fits(lintel: "RapidwallLintel", reading: Reading) -> bool:
    return (reading.depth_mm, reading.span_mm) == (lintel.depth_mm, lintel.span_mm)


class RapidwallLintel(Inputs):
    load_standard: str = shared(AuBuilding, "load_standard")
    edition: str = shared(AuBuilding, "concrete_edition")
    fill: str = choice("Concrete fill", {"none": "Unfilled", "concrete": "Filled"}, group="Lintel")
    span_mm: float = number("Span", "L", mm, 200, 12_000)
    depth_mm: float = number("Depth", "D", mm, 100, 3000)
    effective_depth_mm: float | None = number(
        "Effective depth", "d", mm, 40, 3000, None, when=FILLED, blank="Depth less 50"
    )
    fc_mpa: float | None = number("Concrete strength", "f'_c", MPa, 5, 150, None, when=FILLED, needed=FILLED)
    steel_area_mm2: float | None = number(
        "Bottom steel", "A_s", mm2, 1, 5000, None, when=FILLED, needed=FILLED, help="One 12 mm bar is 113."
    )
    fsy_mpa: float = number(
        "Yield strength", "f_sy", MPa, 200, 700, 500, when=FILLED, help="500 for N bars, 250 for R bars."
    )
    moment_reading: MomentReading | None = group(
        "Reading of Fig. 10.2", None, when=UNFILLED, help="Needed for strength.", fits=reading_fits
    )
    stiffness_reading: StiffnessReading | None = group(
        "Reading of Fig. 10.3", None, when=UNFILLED, help="Needed for deflection.", fits=reading_fits
    )
    deflection_ratio: float = limit_input(when=UNFILLED)
    service_kn_m: float | None = service_input(kN_m, 1e4, when=UNFILLED)
    use: Use = group("Imposed load", Use())

    def problems(self) -> Iterator[Problem]:
        radius = math.sqrt((self.steel_area_mm2 or 0) / math.pi)
        most = math.floor(self.depth_mm - radius)
        if self.filled and self.effective_depth.amount > most:
            yield Problem(
                ("effective_depth_mm",),
                f"Leaves no room for the bar: at most {most} mm in a depth of {self.depth_mm:g} mm, before cover.",
            )

    @property
    def filled(self) -> bool:
        return self.fill == "concrete"

    @property
    def span(self) -> Quantity:
        return self.quantity("span_mm")

    @property
    def depth(self) -> Quantity:
        return self.quantity("depth_mm")

    @property
    def effective_depth(self) -> Quantity:
        return self.optional("effective_depth_mm") or spans.effective_depth(self.depth)
