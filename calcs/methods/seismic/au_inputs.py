"""What an engineer enters for earthquake forces to AS 1170.4."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, m
from calcs.standards import as1170_4

from ..base import MOST_STOREYS, repeated_names
from ..regions.au import AuBuilding, Site, WeighedStorey
from ..schema import Inputs, Problem, choice, group, number, shared, table
from .plan import UNSHARED, Sharing

CURRENT = {"edition": ("2024", "2007")}
OLD = {"edition": ("1993",)}


class Structure(Inputs):
    edition: str = shared(AuBuilding, "earthquake_edition", group="Structure")
    system: str | None = choice(
        "Structural system",
        {"rapidwall": "Rapidwall"} | {key: system.title for key, system in as1170_4.SYSTEMS.items()},
        None,
        blank="Not listed",
        when=CURRENT,
        group="Structure",
        help="Rapidwall has no entry in the standard, and is taken as non-ductile.",
    )
    ductility: float | None = number(
        "Ductility factor", "μ", ONE, 1, 4, None, blank="By system", when=CURRENT
    )
    performance_factor: float | None = number(
        "Performance factor",
        "S_p",
        ONE,
        0.67,
        1,
        None,
        blank="By system",
        when=CURRENT,
        help="With no system, blanks are 1 and 0.77.",
    )
    period_coefficient: float = number(
        "Period coefficient",
        "k_t",
        ONE,
        0.01,
        0.11,
        0.05,
        when=CURRENT,
        help="0.05 for walls. Frames: 0.06 eccentrically braced, 0.075 concrete, 0.11 steel.",
    )
    acceleration_coefficient: float | None = number(
        "Acceleration coefficient",
        "a",
        ONE,
        0.01,
        0.5,
        None,
        when=OLD,
        needed=OLD,
        help="Close to today's Z.",
    )
    site_factor: float | None = number(
        "Site factor",
        "S",
        ONE,
        0.67,
        2,
        None,
        when=OLD,
        needed=OLD,
        help="0.67 on strong rock to 2 on deep soft soil.",
    )
    importance_factor: float = number(
        "Importance factor", "I", ONE, 1, 1.5, 1, when=OLD, help="1.25 for a post-disaster building."
    )
    response_factor: float | None = number(
        "Response factor",
        "R_f",
        ONE,
        1,
        8,
        None,
        when=OLD,
        needed=OLD,
        help="Bearing walls: 4.5 reinforced concrete, 4 reinforced masonry, 1.5 unreinforced.",
    )
    direction: str = choice(
        "Direction", {"fundamental": "Fundamental", "across": "Across it"}, "fundamental", when=OLD | UNSHARED
    )
    plan_width_m: float | None = number(
        "Plan width",
        "b",
        m,
        1,
        500,
        None,
        when=UNSHARED,
        group="Torsion",
        help="Across the force. Blank leaves torsion out.",
    )
    static_eccentricity_m: float | None = number(
        "Static eccentricity",
        "e_s",
        m,
        0,
        250,
        None,
        when=OLD | UNSHARED,
        help="From the centre of mass to that of stiffness.",
    )


class AuEarthquake(Sharing, Structure):
    site: Site | None = group("Site", None, when=CURRENT, needed=CURRENT, from_project="site")
    storeys: list[WeighedStorey] = table("Storeys", 1, MOST_STOREYS, from_project="storeys")

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from repeated_names(self.storeys)
        for index, storey in enumerate(self.storeys):
            for name in ("dead_kn", "live_kn"):
                if storey.weight_kn is None and getattr(storey, name) is None:
                    yield Problem(
                        ("storeys", index, name), "This is needed, unless the seismic weight is entered."
                    )
        if self.edition == "1993" and (self.plan_width_m is None) != (self.static_eccentricity_m is None):
            missing = "plan_width_m" if self.plan_width_m is None else "static_eccentricity_m"
            yield Problem((missing,), "Torsion needs both the plan width and the static eccentricity.")
        elif (self.static_eccentricity_m or 0) > (self.plan_width_m or 500):
            yield Problem(("static_eccentricity_m",), "This is more than the plan's width.")
