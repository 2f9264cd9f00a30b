"""What an engineer enters for a reinforced masonry wall in racking."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, MPa, kg_m3, kN, kNm, mm, mm2

from ...base import InPlaneLoadCase
from ...regions.au import AuBuilding, Use
from ...schema import Inputs, Problem, choice, count, flag, group, number, shared
from ..masonry import Masonry
from ..testing.inputs import Tests

TIMBERCRETE = {
    "thickness_mm": 150,
    "unit_material": "other",
    "unit_type": "solid",
    "fuc_mpa": 3,
    "unit_height_mm": 171.5,
    "joint_mm": 21.5,
    "km": 1.4,
    "km_reference": "Timbercrete racking report",
    "fm_mpa": None,
    "density_kg_m3": 1000,
    "fsy_mpa": 500,
    "horizontal_steel.count": 6,
    "horizontal_steel.area_each_mm2": 22.5,
    "horizontal_steel.spacing_mm": 343,
    "vertical_steel.count": 2,
    "vertical_steel.area_each_mm2": 84.3,
    "vertical_steel.end_distance_mm": 100,
}


class RackingCase(InPlaneLoadCase):
    n_kn: float = number(
        "Axial", "N", kN, -1e6, 1e6, 0.0, help="Without the wall's own weight. Uplift is negative."
    )
    m_knm: float = number(
        "Moment", "M", kNm, -1e7, 1e7, 0.0, help="The whole moment at the base, if it is more than V × H."
    )


class HorizontalSteel(Inputs):
    count: int = count("Bars or strips", "n_h", 0, 200)
    area_each_mm2: float = number("Area of each", "A_h", mm2, 0, 5000)
    spacing_mm: float = number("Spacing", "s_h", mm, 50, 20_000)


class VerticalSteel(Inputs):
    count: int = count("Bars in all", "n_v", 2, 500, help="With the one at each end.")
    area_each_mm2: float = number("Area of each", "A_b", mm2, 1, 5000, help="A threaded rod's stress area.")
    end_distance_mm: float = number("End distance", "l'", mm, 10, 5000, help="To the centre of the end bar.")
    end_area_mm2: float | None = number(
        "Area at each end", "A_st", mm2, 1, 10_000, None, blank="As the others"
    )
    spacing_mm: float | None = number("Widest spacing", "s_v", mm, 50, 50_000, None, blank="Evenly spread")


class Product(Inputs):
    """A base of its own, so that this comes first in the form."""

    product: str = choice(
        "Wall system",
        {"conventional": "Conventional", "timbercrete": "Timbercrete"},
        "conventional",
        group="System",
        help="Timbercrete fills in the blocks and steel of its racking report.",
        presets={"timbercrete": TIMBERCRETE},
    )


class RackingWall(Masonry, Product):
    density_kg_m3: float = number(
        "Density of the wall", "ρ", kg_m3, 200, 3000, help="Averaged over its whole volume, with any cores."
    )
    shear_area_mm2: float | None = number(
        "Bedded and grouted area",
        "A_d",
        mm2,
        1000,
        1e8,
        None,
        needed={"unit_type": ("hollow",)},
        blank="Length × thickness",
        help="For a wall with some cores left empty.",
    )
    fsy_mpa: float = number("Yield strength", "f_sy", MPa, 200, 1000, 500, group="Steel")
    anchorage_kn: float | None = number(
        "Anchorage capacity",
        "T_a",
        kN,
        0.1,
        1e5,
        None,
        blank="Not confirmed",
        help="Of an end bar's weaker anchorage, top or bottom, with the bearing under any washer.",
    )
    horizontal_steel: HorizontalSteel = group("Horizontal steel")
    vertical_steel: VerticalSteel = group("Vertical steel")

    stabilising_factor: float | None = number(
        "Stabilising factor",
        "γ_s",
        ONE,
        0,
        1,
        None,
        group="Loading",
        blank="By the standard",
        help="0.9, or 0.8 to AS 1170.1-1989.",
    )
    load_standard: str = shared(AuBuilding, "load_standard", group="")
    least_gravity_given: bool = flag(
        "Least gravity case given",
        False,
        help="The factored cases include each racking load with only the weight that is sure to be there.",
    )
    use: Use | None = group("Imposed load", None, help="Residential, if left blank.")
    tests: Tests | None = group("Racking tests", None, help="Of this wall, to show beside the calculation.")

    @property
    def even_spacing(self) -> float:
        return (self.length_mm - 2 * self.vertical_steel.end_distance_mm) / (self.vertical_steel.count - 1)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        spacing = self.vertical_steel.spacing_mm
        if self.even_spacing <= 0:
            yield Problem(
                ("vertical_steel", "end_distance_mm"), "Must be less than half of the wall's length."
            )
        elif spacing is not None and spacing < self.even_spacing - 1:
            yield Problem(
                ("vertical_steel", "spacing_mm"),
                f"So few bars are at least {self.even_spacing:.0f} mm apart in this wall.",
            )
        if (self.shear_area_mm2 or 0) > self.length_mm * self.thickness_mm:
            yield Problem(("shear_area_mm2",), "Cannot be more than the length times the thickness.")
