"""What an engineer enters for a Rapidwall panel under face load."""

from calcs.sheet import Quantity
from calcs.sheet.units import kPa, mm
from calcs.standards.rapidwall import spans

from ...base import LoadCase
from ...regions.au import AuBuilding, Use
from ...schema import Inputs, choice, count, group, number, shared
from ..simple_span import Beam, limit_input, service_input

MOST_PROPS = 30


class Pressure(LoadCase):
    w_kpa: float = number(
        "Pressure", "w", kPa, -1000, 1000, 0.0, help="Down is positive. Include a level panel's own 0.39 kPa."
    )


class RapidwallPanel(Inputs):
    load_standard: str = shared(AuBuilding, "load_standard")
    application: str = choice(
        "Used as",
        {"formwork": "Slab formwork", "ceiling": "Level panel, no props", "wall": "Upright panel"},
        "formwork",
        group="Panel",
    )
    span_mm: float = number("Span", "L", mm, 200, 12_000, help="Between the end supports.")
    ribs: str = choice("Ribs", {"parallel": "Parallel to the span", "perpendicular": "Across the span"})
    props: int = count(
        "Rows of props", "m", 0, MOST_PROPS, 0, when={"application": ("formwork",)}, help="Equally spaced."
    )
    deflection_ratio: float = limit_input()
    service_kpa: float | None = service_input(kPa, 1000)
    use: Use = group("Imposed load", Use())

    @property
    def formwork(self) -> bool:
        return self.application == "formwork"

    @property
    def rows_of_props(self) -> int:
        return self.props if self.formwork else 0

    @property
    def span(self) -> Quantity:
        return self.quantity("span_mm")

    def strip(self, span: Quantity) -> Beam:
        return Beam(span, spans.strip_rigidity(self.ribs), self.quantity("deflection_ratio"), spans.STRIP)
