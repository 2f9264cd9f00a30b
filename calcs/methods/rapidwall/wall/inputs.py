"""What an engineer enters for a Rapidwall wall."""

from collections.abc import Iterator

from calcs.sheet import Quantity
from calcs.sheet.units import MPa, kN, kN_m, mm, mm2_m
from calcs.standards.rapidwall import axial, joint, product
from calcs.standards.rapidwall.ratings import m2K_W

from ...regions.au import AuBuilding, Use
from ...schema import Inputs, Problem, choice, count, flag, group, number, shared
from .. import readings
from ..basis import FILLED

SUPPORTS = {"pinned-fixed": "Pinned top, fixed base", "pinned-pinned": "Pinned top and base"}
INFILLS = {
    "empty": "Nothing",
    "rockwool": "R2.5 rockwool, 35 kg/m³",
    "cellulose-60": "Cellulose, 60 kg/m³",
    "cellulose-90": "Cellulose, 90 kg/m³",
    "scoria": "12 mm scoria",
    "no-fines-scoria": "No-fines scoria",
    "lightweight-concrete": "Lightweight concrete",
}
LININGS = {
    "none": "None",
    "direct": "Board fixed direct",
    "furring": "On 28 mm furring",
    "top-hats": "On 38 mm top hats",
    "resilient-mounts": "On resilient mounts",
    "separate-studs": "On separate 51 mm studs",
}


class AxialReading(Inputs):
    capacity_kn_m: float = number("Design capacity", "φR", kN_m, 1, 890)
    figure: str = choice(
        "Figure",
        {"11.1": "11.1, unfilled", "11.2": "11.2, filled, both pinned", "11.3": "11.3, filled, one fixed"},
    )
    eccentricity_mm: float = number(
        "Read at eccentricity", "", mm, 0, 300, help="The wall's own, or that rounded up by less than 1 mm."
    )
    edition: str = readings.edition()
    read_by: str = readings.reader()

    def problems(self) -> Iterator[Problem]:
        filled = self.figure != "11.1"
        most, why = axial.section_strength(filled).amount, "the strength of the cross-section"
        if filled and self.quantity("eccentricity_mm") >= axial.STATED_ECCENTRICITY:
            most, why = axial.STATED_HIGH, "the most that the guide reads at an eccentricity of 20 mm"
        if self.capacity_kn_m > most:
            yield Problem(("capacity_kn_m",), f"Cannot be more than {most:g} kN/m, {why}.")


class StarterBars(Inputs):
    diameter_mm: float = number("Diameter", "d_b", mm, 6, 40)
    embedment_mm: float = number("Embedment", "", mm, 50, 5000)
    fsy_mpa: float = number("Yield strength", "f_{sy,st}", MPa, 200, 600, 500)


class FireLevel(Inputs):
    adequacy_min: int = count("Structural adequacy, min", "", 0, 360, help="0 where the level has a dash.")
    integrity_min: int = count("Integrity, min", "", 0, 360)
    insulation_min: int = count("Insulation, min", "", 0, 360)


def reading_fits(wall: "RapidwallWall", reading: AxialReading) -> bool:
    excess = reading.eccentricity_mm - wall.eccentricity.amount
    return reading.figure == wall.chart and -1e-9 <= excess < 1


class RapidwallWall(Inputs):
    load_standard: str = shared(AuBuilding, "load_standard")
    fill: str = choice(
        "Concrete fill",
        {"none": "Unfilled", "concrete": "Every core filled", "partial": "Some cores filled"},
        group="Wall",
    )
    fc_mpa: float | None = number("Concrete strength", "f'_c", MPa, 5, 150, None, when=FILLED, needed=FILLED)
    length_mm: float = number("Length", "D", mm, 250, 100_000)
    height_mm: float = number(
        "Height", "H", mm, 100, 20_000, help="Between floors. The guide stops at 3000 mm."
    )
    support: str = choice("Supports", SUPPORTS, "pinned-pinned")
    eccentricity_mm: float | None = number(
        "Eccentricity", "e", mm, 0, 300, None, blank="From the bearing", help="Of the load, across the wall."
    )
    bearing_mm: float | None = number(
        "Floor bearing", "l_b", mm, 10, 120, None, help="Of a floor or roof that ends on the wall."
    )
    axial_reading: AxialReading | None = group(
        "Axial chart reading",
        None,
        help="Needed unless the guide's text gives the capacity: a filled wall with a fixed base and e up to "
        "20 mm, or a concentric wall up to 1 m high.",
        fits=reading_fits,
    )
    use: Use = group("Imposed load", Use())

    steel_mm2_m: float = number(
        "Full-height steel",
        "A_s1",
        mm2_m,
        0,
        5000,
        0,
        group="In-plane flexure",
        when=FILLED,
        help="Spread evenly along the wall. A 12 mm bar in every core is 452.",
    )
    fsy_mpa: float = number(
        "Yield strength", "f_sy", MPa, 200, 600, 500, when=FILLED, help="500 for N bars, 250 for R bars."
    )
    compression_zone: str = choice(
        "Compression zone",
        {"axial-capacity": "From the axial capacity", "guide-example": "1100 kN/m, concentric"},
        "axial-capacity",
        when=FILLED,
        help="The guide's example uses 1100 kN/m. That is allowed only with a fixed base and no eccentricity.",
    )
    starter_bars: StarterBars | None = group(
        "Starter bars, one a core",
        None,
        help="Needed when the wall carries shear: N12 or more, embedded 400 mm.",
    )
    interface: str = choice(
        "Surface",
        {key: interface.title for key, interface in joint.INTERFACES.items()},
        "not-roughened",
        group="Wall-slab joint",
        when=FILLED,
    )
    core_length_mm: float = number(
        "Length of a core", "l_c", mm, 150, 245, product.CORE_LENGTH_MM, when=FILLED
    )
    permanent_kn: float | None = number(
        "Permanent load",
        "N_P",
        kN,
        0,
        1e6,
        None,
        when=FILLED,
        blank="From the cases",
        help="Unfactored, on the joint. Used only with cases that are entered already factored.",
    )

    bars_developed: bool = flag(
        "Bars developed at the joint",
        False,
        group="Confirmed by the engineer",
        when=FILLED,
        help="On both sides of it. Needed when the wall carries shear.",
    )
    bars_continuous: bool = flag(
        "Bars continuous at floors", False, when=FILLED, help="Needed with lateral load or uplift."
    )
    collapse_considered: bool = flag(
        "Tied against collapse",
        False,
        help="Progressive collapse is prevented as for precast panels. Needed with lateral load or uplift.",
    )

    infill: str = choice(
        "In the cores", INFILLS, "empty", group="Fire, sound and heat", when={"fill": ("none",)}
    )
    lining: str = choice(
        "Lining",
        LININGS,
        "none",
        help="13 mm Gyprock, with Tontine TSB3 polyester unless it is fixed direct.",
    )
    texture_coat: bool = flag("Texture coat, both faces", False, help="ASTECC, as tested with rockwool.")
    double_leaf: bool = flag("Double leaf", False, help="The sheet checks the strength of one leaf.")
    loadbearing: bool = flag("Loadbearing in a fire", True)
    required_stc: int | None = count("Required STC", "", 1, 100, None, blank="None")
    required_r_m2k_w: float | None = number("Required R value", "", m2K_W, 0.01, 20, None, blank="None")
    required_frl: FireLevel | None = group("Required fire resistance", None)

    def problems(self) -> Iterator[Problem]:
        if self.eccentricity_mm is None and self.bearing_mm is None:
            yield Problem(("eccentricity_mm",), "Enter the eccentricity, or the floor's bearing.")
        elif self.eccentricity_mm is not None and self.bearing_mm is not None:
            yield Problem(("bearing_mm",), "Enter the eccentricity or the floor's bearing, but not both.")

    @property
    def filled(self) -> bool:
        """Whether it has the strength of a filled wall."""
        return self.fill == "concrete" and self.quantity("fc_mpa") >= product.LEAST_FILL

    @property
    def length(self) -> Quantity:
        return self.quantity("length_mm")

    @property
    def height(self) -> Quantity:
        return self.quantity("height_mm")

    @property
    def eccentricity(self) -> Quantity:
        return self.optional("eccentricity_mm") or axial.bearing_eccentricity(self.quantity("bearing_mm"))

    @property
    def chart(self) -> str | None:
        """The guide's figure for this wall's axial capacity, if it has one."""
        return axial.CHARTS.get((self.filled, self.support)) if self.height <= axial.TALLEST else None
