"""Lintels, and unfilled panels bent out of their plane. Both are simply supported and evenly loaded."""

from calcs.sheet import Provenance, Quantity, Step, Term, assumption, constant, rule
from calcs.sheet.units import Nmm2, kN, kNm, kPa, m, mm

from . import GUIDE, printed_in

PANELS = printed_in("Section 9")
UNFILLED_LINTELS = printed_in("Section 10.1")
FILLED_LINTELS = printed_in("Section 10.2")
STRIP = Quantity("b", 1, m, exact=True)
RIBS = {"parallel": (1.6, 3.5e11), "perpendicular": (0.7, 1.7e11)}
"""φM in kNm and EI in Nmm², of a strip 1 m wide."""
STIFFNESS_CHARTS: dict[float, str] = {300: "10.3 (a)", 550: "10.3 (b)", 800: "10.3 (c)"}
"""By the depth of the lintel, in mm."""
SHALLOW = 0.5
"""An unfilled lintel needs no shear check while D/L is less than this."""
RIB_CUT = constant(150, mm)
WITHIN_CUT = assumption(
    "compression zone", "The stress block must lie within the 150 mm from which the ribs are cut away."
)
PROPS = assumption("props", "Props are equally spaced, and each span between them is simply supported.")


@rule(GUIDE, "Table 9.1", Provenance.PUBLISHED)
def strip_capacity(ribs: str) -> Step:
    return Step(f"Design moment capacity, ribs {ribs} to the span", "φM", constant(RIBS[ribs][0], kNm), kNm)


@rule(GUIDE, "Table 9.1", Provenance.PUBLISHED)
def strip_rigidity(ribs: str) -> Step:
    return Step("Flexural rigidity", "EI", constant(RIBS[ribs][1], Nmm2), Nmm2)


@rule(GUIDE, "Section 9", Provenance.CORROBORATED)
def load_capacity(moment: Quantity, span: Quantity, symbol: str = "w_cap") -> Step:
    return Step("Design load capacity", symbol, 8 * moment / (STRIP * span**2), kPa)


def propped_span(span: Quantity, props: Quantity, symbol: str) -> Step:
    return Step("Span between supports", symbol, span / (props + 1), mm, PROPS)


@rule(GUIDE, "Section 9", Provenance.PUBLISHED)
def deflection(line_load: Term, span: Quantity, rigidity: Quantity) -> Step:
    return Step("Deflection at midspan", "Δ", 5 * line_load * span**4 / (384 * rigidity), mm)


def deflection_limit(span: Quantity, ratio: Quantity) -> Step:
    return Step("Deflection allowed", "Δ_lim", span / ratio, mm)


@rule(GUIDE, "Section 10.2", Provenance.PUBLISHED)
def end_shear(load: Term, span: Quantity) -> Step:
    return Step("Design shear at a support", "V^*", load * span / 2, kN)


@rule(GUIDE, "Section 10.2", Provenance.PUBLISHED)
def midspan_moment(load: Term, span: Quantity) -> Step:
    return Step("Design moment at midspan", "M^*", load * span**2 / 8, kNm)


@rule(GUIDE, "Section 10.2", Provenance.PUBLISHED)
def effective_depth(depth: Quantity) -> Step:
    return Step("Effective depth, as in the guide's example", "d", depth - constant(50, mm), mm)


@rule(GUIDE, "Section 10.2.2", Provenance.PUBLISHED)
def filled_shear_capacity() -> Step:
    return Step("Design shear capacity, at any depth", "φV_u", constant(25, kN), kN)
