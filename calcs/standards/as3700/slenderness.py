"""The reduction of compressive capacity for slenderness and eccentricity."""

from typing import NamedTuple

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, greater, lesser, rule, sqrt
from calcs.sheet.units import mm

from ..tables import FactorTable
from . import STANDARD


class Support(NamedTuple):
    title: str
    words: str
    av: float
    top_held: bool


SUPPORTS = {
    "restrained-both": Support("Both ends restrained", "held and partly fixed at top and bottom", 0.75, True),
    "restrained-one": Support(
        "One end restrained", "held at top and bottom, partly fixed at one", 0.85, True
    ),
    "lateral-both": Support("Both ends pinned", "held at top and bottom", 1.0, True),
    "partial-top": Support("Top partly held", "partly fixed at the base, partly held at the top", 1.5, False),
    "freestanding": Support("Freestanding", "free at the top", 2.5, False),
}
EDGE_COEFFICIENTS = {2: 1.0, 1: 2.5}
"""By the number of vertical edges that are supported."""

SIMPLE = Source(STANDARD, "7.3.3", Provenance.CORROBORATED)
SIMPLE_LIMIT = constant(36)
FACE_LOAD = Source(
    STANDARD, "7.3.3", Provenance.UNCONFIRMED, "a wall loaded on its face is at least 140 mm thick."
)
FACE_LOAD_THICKNESS = constant(140, mm)
FREE_EDGES = Source(
    STANDARD, "7.3.4.3", Provenance.UNCONFIRMED, "a control joint or an opening makes a free edge."
)
ECCENTRICITY = Source(STANDARD, "7.3.4.4", Provenance.PUBLISHED)
USUAL_SLENDERNESS = 40
_PIERS = Source(STANDARD, "Table 7.2", Provenance.UNCONFIRMED, "the values of ⟦k_t⟧ for engaged piers.")
_PIER_TABLE = FactorTable(
    (6, 8, 10, 15, 20), {1: (1, 1, 1, 1, 1), 2: (1.4, 1.3, 1.2, 1.1, 1), 3: (2, 1.7, 1.4, 1.2, 1)}
)
_SINGLE_CURVATURE = assumption(
    "end eccentricities",
    "Both ends take the same eccentricity where the minimum governs, and where a floor bears on a "
    "freestanding wall.",
)
_ASSUMED_OFFSET = assumption(
    "load offset",
    "No offset is entered for the concentrated load. It is taken a third of its bearing's width from the "
    "wall's face, or on the centreline where that is worse.",
)
_SIMPLE_ECCENTRICITY = assumption(
    "simple rules",
    "The simple rules are used only up to an eccentricity of ⟦t⟧/6, where the factor for crushing falls to "
    "their greatest factor, 0.67.",
)
_FACE_SHELLS = Source(
    STANDARD,
    "7.3.4.5",
    Provenance.UNCONFIRMED,
    "the crushing factor of hollow units. It agrees with the statics of two face shells.",
)
# The cap, its slope, and the slenderness at which the slope starts.
_SIMPLE_LINES = {
    "concrete-slab": (0.67, 0.02, 14),
    "other-floor": (0.67, 0.025, 10),
    "wall-face": (0.067, 0.002, 14),
}


def pier_factor(thickness: Quantity, pier: Quantity, width: Quantity, spacing: Quantity) -> list[Step]:
    depth = Step("Pier thickness ratio", "r_t", pier / thickness)
    pitch = Step("Pier spacing ratio", "r_s", spacing / width)
    return [depth, pitch, *_PIER_TABLE.read("Thickness coefficient", "k_t", depth, pitch, _PIERS)]


@rule(STANDARD, "Table 7.2", Provenance.CORROBORATED)
def no_piers() -> Step:
    return Step("Thickness coefficient, with no piers bonded in", "k_t", constant(1))


@rule(STANDARD, "7.3.3", Provenance.CORROBORATED)
def simple_coefficient(top_held: bool) -> Step:
    words = "held" if top_held else "not fully held"
    return Step(f"Height coefficient, top {words}", "a_v", constant(1 if top_held else 2.5))


@rule(STANDARD, "7.3.3", Provenance.CORROBORATED)
def simple_slenderness(av: Quantity, height: Quantity, kt: Quantity, thickness: Quantity) -> Step:
    return Step("Slenderness ratio", "S_rs", av * height / (kt * thickness))


@rule(STANDARD, "7.3.3", Provenance.CORROBORATED)
def simple_factor(top_load: str, srs: Quantity) -> Step:
    cap, slope, start = _SIMPLE_LINES[top_load]
    return Step("Reduction factor", "k", greater(lesser(cap, cap - slope * (srs - start)), 0))


@rule(STANDARD, "7.3.4.3", Provenance.PUBLISHED)
def height_coefficient(support: Support) -> Step:
    return Step(f"Height coefficient, {support.words}", "a_v", constant(support.av))


@rule(STANDARD, "7.3.4.3", Provenance.CORROBORATED)
def length_coefficient(edges: int) -> Step:
    words = "both vertical edges" if edges == 2 else "one vertical edge"
    return Step(f"Length coefficient, {words} supported", "a_h", constant(EDGE_COEFFICIENTS[edges]))


@rule(STANDARD, "7.3.4.3", Provenance.CORROBORATED)
def one_way_slenderness(av: Quantity, height: Quantity, kt: Quantity, thickness: Quantity) -> Step:
    return Step("Slenderness ratio by height", "S_r1", av * height / (kt * thickness))


@rule(STANDARD, "7.3.4.3", Provenance.CORROBORATED)
def two_way_slenderness(
    av: Quantity, height: Quantity, ah: Quantity, length: Quantity, thickness: Quantity
) -> Step:
    return Step(
        "Slenderness ratio by height and length", "S_r2", 0.7 * sqrt(av * height * ah * length) / thickness
    )


@rule(STANDARD, "7.3.4.3", Provenance.CORROBORATED)
def length_ratio(av: Quantity, ah: Quantity, kt: Quantity) -> Step:
    return Step("Value of ⟦L⟧/⟦H⟧ at which the two are equal", "c", av / (0.49 * ah * kt**2))


@rule(STANDARD, "7.3.4.4", Provenance.PUBLISHED)
def floor_offset(thickness: Quantity, bearing: Quantity) -> Step:
    return Step("Offset of a floor's load from the centreline", "x", thickness / 2 - bearing / 3, mm)


def assumed_offset(thickness: Quantity, width: Quantity) -> Step:
    offset = thickness / 2 - width / 3
    return Step("Assumed offset of the concentrated load", "x_P", offset, mm, _ASSUMED_OFFSET)


def simple_eccentricity(thickness: Quantity) -> Step:
    return Step("Most eccentricity for the simple rules", "e_max", thickness / 6, mm, _SIMPLE_ECCENTRICITY)


@rule(STANDARD, "7.3.4.4", Provenance.PUBLISHED)
def half_bearing(thickness: Quantity) -> Step:
    return Step("Bearing of each side of the floor", "b", thickness / 2, mm)


@rule(STANDARD, "7.3.4.4", Provenance.CORROBORATED)
def least_eccentricity(thickness: Quantity) -> Step:
    return Step("Minimum eccentricity", "e_min", 0.05 * thickness, mm)


@rule(STANDARD, "7.3.4.4", Provenance.CORROBORATED)
def design_eccentricity(found: Quantity, least: Quantity) -> Step:
    return Step("Larger end eccentricity", "e_1", greater(found, least), mm)


@rule(STANDARD, "7.3.4.4", Provenance.PUBLISHED)
def end_ratio(e2: Quantity | None, e1: Quantity) -> Step:
    """With no e2, the wall bends in single curvature."""
    if e2 is None:
        return Step("Ratio of end eccentricities, taken as equal", "s", constant(1), source=_SINGLE_CURVATURE)
    return Step("Ratio of end eccentricities", "s", e2 / e1)


def instability_factor(r: Quantity, s: Quantity, sr: Quantity, way: int) -> list[Step]:
    """The formula is too long for a line, so its two brackets are worked first."""
    source = Source(STANDARD, "7.3.4.5", Provenance.CORROBORATED)
    single = (1 - 2.083 * r) - (0.025 - 0.037 * r) * (1.33 * sr - 8)
    ks = Step("Factor in single curvature", f"k_s{way}", single, source=source)
    kd = Step("Factor in double curvature", f"k_d{way}", (1 - 0.6 * r) * (1.18 - 0.03 * sr), source=source)
    blend = greater(0.5 * (1 + s) * ks + 0.5 * (1 - s) * kd, 0)
    return [ks, kd, Step(f"Factor for instability, with ⟦{sr.symbol}⟧", f"k_L{way}", blend, source=source)]


@rule(STANDARD, "7.3.4.5", Provenance.CORROBORATED)
def crushing_factor(r: Quantity, shell_ratio: Quantity | None) -> Step:
    if shell_ratio is None:
        return Step("Factor for crushing", "k_C", greater(1 - 2 * r, 0))
    a = shell_ratio
    factor = greater(lesser((1 - a) / (1 - a + 2 * r), (1 - 2 * r) / (2 * a)), 0)
    return Step("Factor for crushing of the face shells", "k_C", factor, source=_FACE_SHELLS)


@rule(STANDARD, "7.3.4.5", Provenance.CORROBORATED)
def refined_factor(crushing: Quantity, one_way: Quantity, two_way: Quantity | None) -> Step:
    """Holding the two-way factor to 0.2 keeps Fd within 0.2 Fo wherever that slenderness is relied on."""
    instability = greater(one_way, lesser(two_way, 0.2)) if two_way else one_way
    return Step("Reduction factor", "k", lesser(crushing, instability))
