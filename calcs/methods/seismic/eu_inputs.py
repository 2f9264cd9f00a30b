"""What an engineer enters for earthquake forces to EN 1998-1."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, PERCENT, kN, kNm, m, s
from calcs.standards import en1998

from ..base import MOST_STOREYS, repeated_names
from ..regions.eu import MassStorey, Site, WithPsi
from ..schema import Inputs, Problem, choice, flag, group, number, table
from .plan import UNSHARED, Sharing

LATERAL = {"analysis": ("lateral-force",)}
MODAL = {"analysis": ("modal",)}
FACTOR = LATERAL | UNSHARED | {"torsion": ("factor",)}
HANDBOOK = {"behaviour_from": ("handbook",)}


class Mode(Inputs):
    direction: str = choice("Earthquake", {"x": "Along x", "y": "Along y"})
    period_s: float = number("Period", "T", s, 0.001, 20)
    mass_percent: float = number(
        "Mass", "", PERCENT, 0, 100, help="The mode's effective mass in that direction."
    )
    n_kn: float = number("Axial", "N", kN, -1e6, 1e6, 0.0)
    v_kn: float = number("Shear", "V", kN, -1e6, 1e6, 0.0)
    m_knm: float = number("Moment", "M", kNm, -1e7, 1e7, 0.0)


class Structure(WithPsi):
    analysis: str = choice(
        "Analysis",
        {"lateral-force": "Lateral force method", "modal": "Combine modal results"},
        "lateral-force",
        group="Structure",
    )
    regular_in_height: bool = flag("Regular in height", False)
    behaviour_from: str = choice(
        "Behaviour factor from", {"entered": "Entered", "handbook": "EMMEDUE handbook"}, "entered"
    )
    behaviour_factor: float = number(
        "Behaviour factor", "q", ONE, 1, 8, 1.5, when={"behaviour_from": ("entered",)}
    )
    basic_behaviour_factor: float = number("Basic value", "q_0", ONE, 1.5, 2, 1.5, when=HANDBOOK)
    regular_in_plan: bool = flag("Regular in plan", False, when=HANDBOOK)
    period_s: float | None = number(
        "Period from a model", "T_1", s, 0, 20, None, blank="Estimated", when=LATERAL
    )

    torsion: str = choice(
        "Allow for it by",
        {"torque": "Storey torques", "factor": "A factor on one wall"},
        "torque",
        when=LATERAL | UNSHARED,
        group="Accidental torsion",
    )
    plan_width_m: float | None = number(
        "Plan width",
        "L",
        m,
        1,
        500,
        None,
        when=LATERAL | UNSHARED | {"torsion": ("torque",)},
        help="Across the action. Blank leaves torsion out.",
    )
    wall_distance_m: float | None = number(
        "Wall from centre of mass",
        "x",
        m,
        0,
        250,
        None,
        when=FACTOR,
        needed=FACTOR,
        help="For a symmetric plan.",
    )
    outer_walls_m: float | None = number(
        "Between outermost walls", "L_e", m, 1, 500, None, when=FACTOR, needed=FACTOR
    )
    planar_models: bool = flag("One planar model each way", False, when=FACTOR)

    modes: list[Mode] = table(
        "Modal results",
        0,
        60,
        when=MODAL,
        help="One section's signed forces in each mode, for each direction.",
    )


class EuEarthquake(Sharing, Structure):
    site: Site = group("Site", from_project="site")
    storeys: list[MassStorey] = table("Storeys", 0, MOST_STOREYS, when=LATERAL, from_project="storeys")

    def problems(self) -> Iterator[Problem]:
        yield from Structure.problems(self)
        yield from Sharing.problems(self)
        if self.share and self.analysis == "modal":
            yield Problem(("share",), "Only the lateral force method's forces can be shared.")
        if corners := self.corners:
            _, tb, tc, td = corners
            if not tb < tc < td:
                yield Problem(
                    ("site", "tc_s"), f"The corner periods must rise, and are {tb:g}, {tc:g} and {td:g} s."
                )
        yield from self._modal_problems() if self.analysis == "modal" else self._lateral_problems()

    @property
    def corners(self) -> tuple[float, ...] | None:
        """S, TB, TC and TD. None on ground that needs a special study."""
        site = self.site
        usual = en1998.GROUND[site.spectrum_type].get(site.ground_type)
        entered = (site.soil_factor, site.tb_s, site.tc_s, site.td_s)
        return tuple(given or value for given, value in zip(entered, usual, strict=True)) if usual else None

    def _modal_problems(self) -> Iterator[Problem]:
        if not self.modes:
            yield Problem(("modes",), "Enter at least one row.")
        for direction in "xy":
            if sum(mode.mass_percent for mode in self.modes if mode.direction == direction) > 101:
                yield Problem(("modes",), f"The masses along {direction} come to more than 100%.")

    def _lateral_problems(self) -> Iterator[Problem]:
        yield from repeated_names(self.storeys)
        if not self.storeys:
            yield Problem(("storeys",), "Enter at least one row.")
        for index, storey in enumerate(self.storeys):
            for name in ("dead_kn", "live_kn"):
                if storey.mass_t is None and getattr(storey, name) is None:
                    yield Problem(("storeys", index, name), "This is needed, unless the mass is entered.")
        if self.storeys and self.storeys[-1].mass_t is None and self.storeys[-1].phi < 1:
            yield Problem(("storeys", len(self.storeys) - 1, "phi"), "Must be 1 on the roof.")
        if self.torsion == "factor" and (self.wall_distance_m or 0) > (self.outer_walls_m or 500):
            yield Problem(("wall_distance_m",), "The wall would stand beyond the outermost walls.")
