"""What an engineer enters for a New Zealand concrete wall."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, MPa, kN_m3, m2, mm, s
from calcs.standards.as_nzs1170_0 import OCCUPANCY_CHOICES
from calcs.standards.nzs3101 import Detailing

from ..base import MOST_STOREYS, InPlaneLoadCase, repeated_names
from ..regions.nz import LoadedStorey, NzBuilding, Site
from ..schema import Inputs, Problem, choice, count, flag, group, number, shared, table, text
from .sizes import SectionChange, Sizes

STATIC = {"forces": ("equivalent-static",)}
GIVEN = {"forces": ("load-cases",)}
_IN_GROUPS = {f"{way}_spacing_mm": (f"{way}_bars", "spacing_mm") for way in ("vertical", "horizontal")}


class VerticalBars(Inputs):
    diameter_mm: float = number("Diameter", "d_b", mm, 5, 50)
    spacing_mm: float = number(
        "Spacing", "s", mm, 40, 2000, help="AFS200D: a multiple of the 146 mm stud bay."
    )
    fy_mpa: float = number("Yield strength", "f_y", MPa, 200, 1000, 500)


class HorizontalBars(Inputs):
    diameter_mm: float = number("Diameter", "d_h", mm, 5, 50)
    spacing_mm: float = number("Spacing", "s_2", mm, 40, 2000)
    fy_mpa: float = number("Yield strength", "f_yt", MPa, 200, 1000, 500)


class WallLoadCase(InPlaneLoadCase):
    at_top: bool = flag("At top", False, help="The actions are those at the top of the storey.")


class ConcreteWall(Inputs):
    product: str = choice(
        "Wall system",
        {"conventional": "Conventional", "afs200d": "AFS200D Logicwall"},
        "conventional",
        group="Wall",
        presets={"afs200d": {"thickness_mm": 200, "lap_offset_mm": 146}},
    )
    length_mm: float = number("Length", "L_w", mm, 300, 50_000)
    thickness_mm: float = number("Thickness", "t", mm, 75, 2000)
    fc_mpa: float = number("Concrete strength", "f'_c", MPa, 5, 150)
    end_distance_mm: float = number(
        "End distance", "e", mm, 15, 1000, 50, help="Least distance from the wall's end to a bar's centre."
    )
    lap_offset_mm: float | None = number(
        "Lap offset",
        "s_L",
        mm,
        0,
        500,
        None,
        help="Between lapped vertical bars. Blank is 146 for AFS200D, otherwise 0.",
    )
    vertical_bars: VerticalBars = group("Vertical bars, each face")
    horizontal_bars: HorizontalBars = group("Horizontal bars, each face")
    sections: list[SectionChange] = table(
        "Changes of section",
        0,
        MOST_STOREYS - 1,
        help="Optional. The sizes above are the bottom storey's. Each row holds from its storey up.",
    )

    detailing: Detailing = choice(
        "Detailing",
        {"nominal": "Nominally ductile", "limited": "Limited ductile", "ductile": "Ductile"},
        group="Seismic design",
    )
    ductility: float | None = number(
        "Ductility factor",
        "μ",
        ONE,
        1,
        6,
        None,
        needed=STATIC,
        help="Up to 1.25 nominal, 3 limited, 5 ductile.",
    )
    stiffness_ratio: float | None = number(
        "Stiffness ratio",
        "r",
        ONE,
        0.05,
        1,
        None,
        needed=STATIC,
        help="Ie/Ig. For Grade 500: 0.25 with no axial load, 0.33 at 0.1 Ag f′c.",
    )
    period_s: float | None = number(
        "Period from analysis",
        "T_1",
        s,
        0.01,
        10,
        None,
        help="Optional. Replaces the Rayleigh period; with load cases, it sets the ceiling on shear.",
    )
    concrete_shear: str = choice(
        "Concrete shear", {"simplified": "Simplified", "detailed": "Detailed"}, "simplified"
    )
    confined_ends: bool = flag(
        "Confined boundary elements", False, when={"detailing": ("limited", "ductile")}
    )
    only_wall: bool = flag("The only wall in its direction", False, when={"detailing": ("ductile",)})

    forces: str = choice(
        "Forces from",
        {"equivalent-static": "Equivalent static method", "load-cases": "Load cases"},
        "equivalent-static",
        group="Loading",
    )
    seismic_area_m2: float | None = number(
        "Seismic tributary area",
        "A_s",
        m2,
        0,
        20_000,
        None,
        when=STATIC,
        help="The area of each floor that this wall braces.",
    )
    gravity_area_m2: float | None = number(
        "Gravity tributary area",
        "A_t",
        m2,
        0,
        5000,
        None,
        when=STATIC,
        needed=STATIC,
        help="The area of each floor that this wall carries.",
    )
    torsion_factor: float = number(
        "Torsion factor", "k_t", ONE, 1, 5, 1, when=STATIC, help="For real and accidental eccentricity."
    )
    unit_weight_kn_m3: float = number("Unit weight of wall", "γ", kN_m3, 15, 35, 25, when=STATIC)
    supported_area_m2: float | None = number(
        "Area for live load reduction",
        "A",
        m2,
        1,
        1e6,
        None,
        when=STATIC,
        help="Optional. Blank is the seismic area times the number of reduced floors.",
    )
    setbacks: str | None = choice(
        "Setbacks",
        {"one-end": "At one end", "centred": "Centred"},
        None,
        when=STATIC,
        blank="As if at one end",
        help="Where the length changes. A setback at one end makes the load above it eccentric.",
    )
    regular: bool = flag("The building is regular", False, when=STATIC)
    occupancy: str = choice(
        "Use of the floors",
        OCCUPANCY_CHOICES,
        "residential",
        when=GIVEN,
        help="Sets the ψ factors, unless a storey's are higher.",
    )
    base_storey: str | None = text(
        "Lowest storey",
        30,
        None,
        when=GIVEN,
        blank="Bottom storey",
        help="Its name, for a wall that starts above the bottom of the building.",
    )
    storey_count: int | None = count(
        "Storeys that the wall rises", "n", 1, MOST_STOREYS, None, when=GIVEN, blank="All"
    )

    site: Site | None = group("Site", None, needed=STATIC, from_project="site")
    storeys: list[LoadedStorey] = shared(NzBuilding, "storeys")

    @property
    def static(self) -> bool:
        return self.forces == "equivalent-static"

    @property
    def storeys_below(self) -> int:
        """How many of the building's storeys are under the wall's base."""
        if self.static or self.base_storey is None:
            return 0
        return [storey.name for storey in self.storeys].index(self.base_storey)

    @property
    def wall_storeys(self) -> list[LoadedStorey]:
        return self.storeys if self.static else self.storeys[self.storeys_below :][: self.storey_count]

    @property
    def storey_names(self) -> list[str]:
        return [storey.name for storey in self.wall_storeys]

    @property
    def base_sizes(self) -> Sizes:
        vertical, horizontal = self.vertical_bars, self.horizontal_bars
        return Sizes(
            self.length_mm,
            self.thickness_mm,
            self.fc_mpa,
            vertical.diameter_mm,
            vertical.spacing_mm,
            horizontal.diameter_mm,
            horizontal.spacing_mm,
        )

    @property
    def storey_sizes(self) -> list[Sizes]:
        """The section in each of the wall's storeys, from the bottom up."""
        changes = {row.storey: row.given for row in reversed(self.sections)}
        sizes = [self.base_sizes]
        for name in self.storey_names[1:]:
            sizes.append(sizes[-1]._replace(**changes.get(name, {})))
        return sizes

    def problems(self) -> Iterator[Problem]:
        yield from repeated_names(self.storeys)
        for fields, message in self.base_sizes.faults(self.end_distance_mm):
            yield Problem(_IN_GROUPS.get(fields[0], fields[:1]), message)
        names = [storey.name for storey in self.storeys]
        if self.static:
            yield from self._loading_problems()
        elif self.base_storey not in (None, *names):
            known = f"The building's storeys are {', '.join(names)}."
            yield Problem(("base_storey",), f"There is no storey “{self.base_storey}”. {known}")
            return
        elif (self.storey_count or 0) > (available := len(names) - self.storeys_below):
            start = f" from {self.base_storey} up" if self.storeys_below else ""
            yield Problem(("storey_count",), f"The building has only {available}{start}.")
        yield from self._change_problems()

    def _change_problems(self) -> Iterator[Problem]:
        names, sizes = self.storey_names, self.storey_sizes
        for index, row in enumerate(self.sections):
            at = ("sections", index, "storey")
            if row.storey not in names:
                yield Problem(
                    at, f"The wall has no storey “{row.storey}”. Its storeys are {', '.join(names)}."
                )
            elif row.storey == names[0]:
                yield Problem(
                    at, "This is the wall's bottom storey, which takes the wall's own sizes and bars."
                )
            elif any(other.storey == row.storey for other in self.sections[:index]):
                yield Problem(at, f"Another row is also for “{row.storey}”.")
            else:
                # A fault in sizes that the row only inherits is reported where they were entered.
                for fields, message in sizes[names.index(row.storey)].faults(self.end_distance_mm):
                    if blamed := [name for name in fields if name in row.given]:
                        yield Problem(("sections", index, blamed[0]), message)

    def _loading_problems(self) -> Iterator[Problem]:
        if self.occupancy != "residential":
            yield Problem(("occupancy",), "With the equivalent static method, give the use for each storey.")
        computed = [index for index, storey in enumerate(self.storeys) if storey.weight_kn is None]
        if computed and self.seismic_area_m2 is None:
            yield Problem(
                ("seismic_area_m2",), "This is needed, unless every storey's seismic weight is entered."
            )
        for index in computed:
            for name in ("dead_kpa", "live_kpa"):
                if getattr(self.storeys[index], name) is None:
                    yield Problem(
                        ("storeys", index, name), "The equivalent static method needs this. It may be 0."
                    )
