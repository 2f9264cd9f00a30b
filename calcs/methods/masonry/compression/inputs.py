"""What an engineer enters for an unreinforced masonry wall in compression."""

from collections.abc import Iterator

from calcs.sheet.units import MPa, kg_m3, kN, mm, mm2
from calcs.standards.as3700.slenderness import SUPPORTS

from ...base import LoadCase
from ...regions.au import AuBuilding, Use
from ...schema import Inputs, Problem, When, choice, flag, group, number, shared
from ..masonry import Masonry

REFINED: When = {"approach": ("refined",)}
SHELLS: When = {"unit_type": ("hollow", "grouted")}
GROUTED: When = {"unit_type": ("grouted",)}
SINGLE: When = {"floor": ("single",)}
CONTINUOUS: When = {"floor": ("continuous",)}
ANY_FLOOR: When = {"floor": ("single", "continuous")}


class CompressionCase(LoadCase):
    """Loads on the top of the whole wall. They add, and compression is positive."""

    n_kn: float = number(
        "Axial", "N", kN, -1e6, 1e6, 0.0, help="From above: all the load that is in no other column."
    )
    floor_kn: float = number("Floor", "W_1", kN, -1e6, 1e6, 0.0, when=ANY_FLOOR)
    other_floor_kn: float = number("Other side", "W_2", kN, -1e6, 1e6, 0.0, when=CONTINUOUS)
    concentrated_kn: float = number(
        "Point load", "P", kN, -1e6, 1e6, 0.0, help="The concentrated load, on its bearing."
    )


class Piers(Inputs):
    thickness_mm: float = number("Overall thickness", "t_p", mm, 40, 3000, help="With the wall's own.")
    width_mm: float = number("Width", "w_p", mm, 50, 3000)
    spacing_mm: float = number("Spacing", "s_p", mm, 100, 50_000, help="Centre to centre.")
    bonded: bool = flag("Bonded or tied in", False)


class Bearing(Inputs):
    length_mm: float = number("Length along the wall", "l_b", mm, 20, 10_000)
    width_mm: float = number("Width across it", "w_b", mm, 20, 1500)
    end_distance_mm: float = number(
        "End distance", "a_1", mm, 0, 25_000, help="From the wall's nearer end to the edge of the bearing."
    )
    neighbour_mm: float | None = number(
        "Gap to the next bearing", "a_n", mm, 0, 50_000, None, blank="None near"
    )
    offset_mm: float | None = number(
        "Offset from centreline",
        "x_P",
        mm,
        0,
        750,
        None,
        blank="Assumed",
        help="Blank takes the worse of none, and a third of the bearing's width from the wall's face.",
    )


class CompressionWall(Masonry):
    face_shell_mm: float | None = number("Face shell", "t_fs", mm, 10, 200, None, when=SHELLS, needed=SHELLS)
    grout_mpa: float | None = number(
        "Grout strength", "f'_c", MPa, 1, 100, None, when=GROUTED, needed=GROUTED
    )
    grout_area_mm2: float | None = number(
        "Grouted area",
        "A_g",
        mm2,
        1,
        1e8,
        None,
        when=GROUTED,
        needed=GROUTED,
        help="In the whole wall's length.",
    )
    unit_density_kg_m3: float | None = number(
        "Density of the units",
        "ρ_u",
        kg_m3,
        200,
        3000,
        None,
        when=GROUTED,
        blank="Not known",
        help="Concrete denser than 2000 kg/m³ gains more from its grout.",
    )
    rake_mm: float = number("Rake of the joints", "d_r", mm, 0, 50, 0)
    raked_faces: int = choice("Faces with any rake", {1: "One", 2: "Both"}, 2)

    approach: str = choice(
        "Design by", {"refined": "Refined calculation", "simple": "Simple rules"}, "refined", group="Supports"
    )
    support: str = choice(
        "Top and bottom",
        {key: support.title for key, support in SUPPORTS.items()},
        help="A restrained end is held laterally and partly against rotation, as by a concrete slab.",
    )
    supported_edges: int = choice(
        "Vertical edges supported",
        {0: "Neither", 1: "One", 2: "Both"},
        0,
        when=REFINED,
        help="By a tied cross wall. A control joint or an opening makes a free edge.",
    )
    isolated_pier: bool = flag("It is an isolated pier", False)
    piers: Piers | None = group("Engaged piers", None)

    top_load: str = choice(
        "The wall carries",
        {
            "concrete-slab": "A concrete slab",
            "other-floor": "Another floor or roof",
            "wall-face": "Load on its face",
        },
        "other-floor",
        group="Loading",
    )
    floor: str = choice(
        "Floor bearing",
        {"none": "None, or enter e1", "single": "Ends on the wall", "continuous": "Continuous over it"},
        "none",
        help="Sets the eccentricity, and gives the floor its own column in the load cases.",
    )
    bearing_mm: float | None = number("Depth of bearing", "b", mm, 10, 1500, None, when=SINGLE, needed=SINGLE)
    e1_mm: float | None = number(
        "Larger eccentricity",
        "e",
        mm,
        0,
        2000,
        None,
        when=REFINED,
        blank="From the bearing",
        help="e1, at either end.",
    )
    e2_mm: float = number(
        "At the other end", "e_2", mm, -2000, 2000, 0, when=REFINED, help="Negative on the opposite side."
    )
    density_kg_m3: float | None = number(
        "Density of the wall",
        "ρ",
        kg_m3,
        200,
        3000,
        None,
        blank="Weight is in the loads",
        help="Adds the wall's own weight to every case. Average it over any cores.",
    )
    load_standard: str = shared(AuBuilding, "load_standard", group="")
    least_gravity_given: bool = flag(
        "Least gravity case given",
        False,
        help="One factored case has only the weight that is sure to be there. Robustness may then count on it.",
    )
    use: Use | None = group("Imposed load", None, help="Residential, if left blank.")
    concentrated_load: Bearing | None = group("Bearing of a concentrated load", None)

    @property
    def refined(self) -> bool:
        return self.approach == "refined"

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for path, wrong, message in (*self._section_faults(), *self._loading_faults()):
            if wrong:
                yield Problem(tuple(path.split(".")), message)

    def _section_faults(self) -> Iterator[tuple[str, bool, str]]:
        half = self.thickness_mm / 2
        shell = self.face_shell_mm if self.face_shell_bedded else None
        yield "rake_mm", self.rake_mm >= (shell or half), "The rake leaves no mortar."
        if shell:
            yield "face_shell_mm", shell >= half, "Must be less than half of the thickness."
            cores = self.length_mm * (self.thickness_mm - 2 * shell)
            yield (
                "grout_area_mm2",
                self.unit_type == "grouted" and 0 < cores < (self.grout_area_mm2 or 0),
                f"Cannot be more than the {cores:,.0f} mm² between the face shells.",
            )
        if piers := self.piers:
            yield (
                "piers.thickness_mm",
                piers.thickness_mm < self.thickness_mm,
                "Cannot be less than the wall's.",
            )
            yield (
                "piers.spacing_mm",
                piers.spacing_mm < piers.width_mm,
                "Cannot be less than the piers' width.",
            )
        attached = bool(self.piers or (self.refined and self.supported_edges))
        yield (
            "isolated_pier",
            self.isolated_pier and attached,
            "It cannot have supported edges or engaged piers.",
        )

    def _loading_faults(self) -> Iterator[tuple[str, bool, str]]:
        too_deep = "Cannot be more than the wall's thickness."
        yield "bearing_mm", self.floor == "single" and (self.bearing_mm or 0) > self.thickness_mm, too_deep
        if self.refined:
            yield "e2_mm", abs(self.e2_mm) > (self.e1_mm or 0), "Enter the larger eccentricity as e1."
            yield (
                "e1_mm",
                self.top_load == "wall-face" and self.e1_mm is None,
                "Enter the eccentricity of a load on the wall's face, or use the simple rules.",
            )
        if bearing := self.concentrated_load:
            spare = self.length_mm - bearing.length_mm
            yield "concentrated_load.width_mm", bearing.width_mm > self.thickness_mm, too_deep
            yield "concentrated_load.length_mm", spare < 0, "Cannot be more than the wall's length."
            yield (
                "concentrated_load.end_distance_mm",
                0 <= spare < 2 * bearing.end_distance_mm,
                f"Measure from the nearer end: at most {spare / 2:g} mm.",
            )
