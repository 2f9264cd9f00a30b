"""AS 3600, editions of 2001 and 2018: bending of a rectangular section with one layer of bars."""

from calcs.sheet import Provenance, Quantity, Source, Step, constant, greater, root_mpa, within
from calcs.sheet.units import MPa, kNm, mm

NAMES = {"2001": "AS 3600-2001", "2018": "AS 3600:2018"}
TITLES = {
    "2001": "AS 3600-2001 (superseded): concrete structures",
    "2018": "AS 3600:2018: concrete structures",
}
BAR_GRADE = constant(500, MPa)
"""The yield strength of Class N bars."""


def _known(edition: str, topic: str) -> Source:
    """The 2001 rules are printed in the Rapidwall guide's example of a lintel."""
    return Source(
        NAMES[edition], topic, Provenance.PUBLISHED if edition == "2001" else Provenance.CORROBORATED
    )


def _recalled(edition: str, topic: str, note: str) -> Source:
    return Source(NAMES[edition], topic, Provenance.UNCONFIRMED, note)


def strongest_concrete(edition: str) -> Step:
    limit = 65 if edition == "2001" else 100
    source = _recalled(edition, "concrete strength", f"the rules for bending hold up to {limit} MPa.")
    return Step("Strongest concrete covered", "", constant(limit, MPa), MPa, source)


def block_intensity(edition: str, fc: Quantity) -> Step:
    value = 0.85 if edition == "2001" else greater(0.85 - 0.0015 * fc.number_in(MPa), 0.67)
    return Step("Intensity of the stress block", "α_2", value, source=_known(edition, "stress block"))


def block_depth_ratio(edition: str, fc: Quantity) -> Step:
    strength, source = fc.number_in(MPa), _known(edition, "stress block")
    if edition == "2001":
        value = within(0.85 - 0.007 * (strength - 28), 0.65, 0.85)
        source = _recalled(edition, "stress block", "⟦γ⟧ falls by 0.007 for each MPa over 28, to 0.65.")
    else:
        value = greater(0.97 - 0.0025 * strength, 0.67)
    return Step("Depth ratio of the stress block", "γ", value, source=source)


def neutral_axis(
    edition: str, force: Quantity, alpha: Quantity, gamma: Quantity, fc: Quantity, b: Quantity, d: Quantity
) -> Step:
    value = force / (alpha * fc * gamma * b * d)
    return Step("Neutral axis parameter", "k_u", value, source=_known(edition, "bending"))


def block_depth(gamma: Quantity, ku: Quantity, d: Quantity) -> Step:
    return Step("Depth of the stress block", "a", gamma * ku * d, mm)


def moment_strength(edition: str, force: Quantity, d: Quantity, block: Quantity) -> Step:
    return Step("Strength in bending", "M_uo", force * (d - block / 2), kNm, _known(edition, "bending"))


def bending_factor(edition: str, ku: Quantity) -> Step:
    if edition == "2001":
        return Step("Capacity factor", "φ", 0.8, source=_known(edition, "capacity factor"))
    value = within(1.24 - 13 * ku / 12, 0.65, 0.85)
    return Step("Capacity factor, for Class N bars", "φ", value, source=_known(edition, "capacity factor"))


def greatest_neutral_axis(edition: str) -> Step:
    limit = 0.4 if edition == "2001" else 0.36
    source = _recalled(edition, "ductility", f"⟦k_u⟧ is limited to {limit}.")
    return Step("Limit for a ductile section", "k_{u,max}", limit, source=source)


def least_strength(edition: str, fc: Quantity, b: Quantity, depth: Quantity) -> Step:
    source = _recalled(
        edition,
        "minimum strength",
        "⟦M_uo⟧ is at least 1.2 times the moment that cracks the section at 0.6√⟦f'_c⟧.",
    )
    value = 1.2 * (b * depth**2 / 6) * (0.6 * root_mpa(fc))
    return Step("Least strength allowed", "M_{uo,min}", value, kNm, source)
