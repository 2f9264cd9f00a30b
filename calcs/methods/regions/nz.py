"""A New Zealand building's site and storeys."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, km, kN, kPa, years
from calcs.standards.as_nzs1170_0 import OCCUPANCY_CHOICES
from calcs.standards.nzs1170_5.towns import TOWNS

from ..base import MOST_STOREYS, Building, Region, Storey
from ..schema import Inputs, Problem, choice, flag, group, number, table


class Site(Inputs):
    town: str | None = choice(
        "Town",
        {name: name for name in TOWNS},
        None,
        blank="Not listed",
        help="Fills in the next two, which you can then change.",
        presets={name: town._asdict() for name, town in TOWNS.items()},
    )
    hazard_factor: float | None = number(
        "Hazard factor",
        "Z",
        ONE,
        0.05,
        1,
        None,
        help="At least 0.30 throughout Christchurch City, Selwyn and Waimakariri.",
    )
    fault_distance_km: float | None = number(
        "Distance to a major fault",
        "D",
        km,
        0,
        2000,
        None,
        help="Leave blank for the town's value, or if no major fault is within 20 km.",
    )
    subsoil_class: str = choice(
        "Subsoil class",
        {
            "A": "A, strong rock",
            "B": "B, rock",
            "C": "C, shallow soil",
            "D": "D, deep or soft soil",
            "E": "E, very soft soil",
        },
    )
    importance_level: int = choice("Importance level", {level: str(level) for level in (1, 2, 3, 4)}, 2)
    design_life_years: float = number(
        "Design life", "", years, 1, 500, 50, help="Rounded up to 5, 25, 50 or 100 years."
    )

    def problems(self) -> Iterator[Problem]:
        if self.town is None and self.hazard_factor is None:
            yield Problem(("hazard_factor",), "Enter the hazard factor, or choose a town.")


class LoadedStorey(Storey):
    dead_kpa: float | None = number("Dead load", "G", kPa, 0, 100, None, help="With superimposed dead load.")
    live_kpa: float | None = number("Live load", "Q", kPa, 0, 100, None)
    occupancy: str = choice("Use", OCCUPANCY_CHOICES, "residential", help="Sets the ψ factors.")
    psi_e: float | None = number("Earthquake factor", "ψ_E", ONE, 0, 1, None, blank="By use")
    psi_a: float | None = number(
        "Area factor", "ψ_a", ONE, 0.5, 1, None, blank="Auto", help="Blank is 1, unless reduced by area."
    )
    reduce_by_area: bool = flag(
        "Reduce by area",
        False,
        help="Works out the area factor. Not for crowds, machinery or one-way slabs.",
    )
    weight_kn: float | None = number(
        "Seismic weight",
        "W_i",
        kN,
        1,
        1e6,
        None,
        blank="Computed",
        help="Replaces the computed one: what one wall braces, or the whole floor in a building's analysis.",
    )

    def problems(self) -> Iterator[Problem]:
        if self.reduce_by_area and self.psi_a is not None:
            yield Problem(("psi_a",), "Leave this blank to reduce by area, or turn that off.")


class NzBuilding(Building):
    site: Site = group("Site")
    storeys: list[LoadedStorey] = table("Storeys", 1, MOST_STOREYS, help="From the bottom up.")


REGION = Region("nz", "New Zealand", NzBuilding)
