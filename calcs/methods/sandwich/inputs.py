"""The inputs that the sandwich methods have in common."""

from collections.abc import Iterator
from typing import Any

from calcs.sheet import PI, Quantity, Step
from calcs.sheet.units import ONE, MPa, kN_m, mm, mm2
from calcs.standards import emmedue
from calcs.standards.en1992.classes import CLASSES

from ..regions.eu import EuBuilding, EuLoadCase, Loaded, MaterialFactors
from ..schema import REQUIRED, Inputs, Problem, choice, number, shared, text

CORES = {f"PSM{core}": core for core in (40, 50, 60, 80, 100, 120, 140, 160, 200)}
LAWS = {"block": "Rectangular block", "parabola": "Parabola-rectangle", "bilinear": "Bilinear"}


def diameter(subscript: str, default: Any = REQUIRED) -> Any:
    return number("Diameter", f"φ_{subscript}", mm, 1, 40, default)


def spacing(subscript: str, default: Any = REQUIRED, **more: Any) -> Any:
    return number("Spacing", f"s_{subscript}", mm, 20, 3000, default, **more)


def grade(symbol: str, default: float) -> Any:
    return number("Yield strength", symbol, MPa, 200, 1000, default)


def shear_basis(**more: Any) -> Any:
    return choice(
        "Basis for shear",
        {"ec2": "EN 1992-1-1", "handbook": "As the handbook"},
        "ec2",
        help="The handbook follows Italian practice: it counts axial stress and takes ν1 as 0.6.",
        **more,
    )


class Steel(Inputs):
    """Wires or bars of one size. Each kind declares its own fields, for the sake of their symbols."""

    @property
    def size(self) -> Quantity:
        return self.quantity("diameter_mm")

    @property
    def pitch(self) -> Quantity:
        return self.quantity("spacing_mm")

    @property
    def fyk(self) -> Quantity:
        return self.quantity("fy_mpa")

    def area(self, description: str) -> Step:
        return Step(description, self.size.symbol.replace("φ", "A"), PI * self.size**2 / 4, mm2)

    @property
    def described(self) -> str:
        centres = f" at {self.pitch}" if vars(self).get("spacing_mm") else ""
        return f"{self.size} in diameter{centres}, of {self.fyk} steel"

    def problems(self) -> Iterator[Problem]:
        if (vars(self).get("spacing_mm") or float("inf")) <= self.size.amount:
            yield Problem(("spacing_mm",), "The bars would touch: the spacing must exceed the diameter.")


class Panel(Inputs):
    panel: str = choice(
        "Panel",
        {"custom": "Other", **{name: name for name in CORES}},
        "custom",
        group="Panel",
        help="Fills in the core and the layers. Take the mesh from the maker's data.",
        presets={name: {"core_mm": core, "layer_mm": 35} for name, core in CORES.items()},
    )
    layer_mm: float = number("Each layer of shotcrete", "t_1", mm, 10, 200, 35)
    core_mm: float = number("Polystyrene core", "s", mm, 10, 500)

    @property
    def concrete_thickness(self) -> Step:
        return Step("Concrete; the core carries nothing", "t", 2 * self.quantity("layer_mm"), mm)

    @property
    def overall_thickness(self) -> Step:
        return Step("Overall thickness", "h", self.concrete_thickness + self.quantity("core_mm"), mm)

    @property
    def panel_described(self) -> str:
        name = "sandwich" if self.panel == "custom" else self.panel
        return f"{name} panel with two {self.quantity('layer_mm')} layers on a core of {self.quantity('core_mm')}"

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if CORES.get(self.panel, self.core_mm) != self.core_mm:
            message = (
                f"{self.panel} has a core of {CORES[self.panel]} mm. For another, set the panel to Other."
            )
            yield Problem(("core_mm",), message)


class Concrete(Inputs):
    concrete_class: str = choice(
        "Class",
        {"custom": "Other", **{name: name for name in CLASSES}},
        "custom",
        group="Concrete",
        presets={name: {"fck_mpa": fck, "rck_mpa": None} for name, fck in CLASSES.items()},
    )
    fck_mpa: float | None = number("Cylinder strength", "f_ck", MPa, 5, 100, None)
    rck_mpa: float | None = number(
        "Or cube strength", "R_ck", MPa, 6, 120, None, help="Converted by 0.83, which is the Italian rule."
    )

    @property
    def fck(self) -> Quantity:
        if cube := self.optional("rck_mpa"):
            return emmedue.cylinder_strength(cube)
        return self.optional("fck_mpa") or Quantity("f_ck", CLASSES[self.concrete_class], MPa, exact=True)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        listed = CLASSES.get(self.concrete_class)
        if self.rck_mpa and (self.fck_mpa or listed):
            yield Problem(("rck_mpa",), "Give the cube strength alone, or leave it blank.")
        elif not (self.rck_mpa or self.fck_mpa or listed):
            yield Problem(("fck_mpa",), "This is needed, unless the cube strength is given.")
        elif listed and self.fck_mpa not in (None, listed):
            yield Problem(
                ("fck_mpa",), f"{self.concrete_class} has {listed} MPa. For another, set the class to Other."
            )


class Factored(Concrete):
    material_factors: MaterialFactors = shared(EuBuilding, "material_factors")


class Member(Loaded, Factored):
    """A member whose section is analysed. List it before a member's own inputs, so that these come after them."""

    stress_law: str = choice("Law for concrete", LAWS, "block", group="Section analysis")
    ultimate_strain: float = number(
        "Ultimate strain",
        "ε_cu",
        ONE,
        0.003,
        0.0035,
        0.003,
        help="The handbook has 0.003 and EN 1992 0.0035.",
    )
    block_factor: float = number(
        "Stress in the block",
        "η",
        ONE,
        0.85,
        1,
        1,
        when={"stress_law": ("block",)},
        help="A share of fcd. Leave it at 1 where αcc is 0.85.",
    )

    def problems(self) -> Iterator[Problem]:
        yield from Loaded.problems(self)
        yield from Factored.problems(self)


class TestedShear(Inputs):
    resistance_kn_m: float = number(
        "Design resistance", "v_Rd", kN_m, 0.01, 1000, help="For each metre of width."
    )
    reference: str = text("Test report", 120)


class PanelLoadCase(EuLoadCase):
    situation: str = choice(
        "Situation",
        {"persistent": "Persistent", "accidental": "Accidental"},
        "persistent",
        help="Accidental, for a factored combination, takes the lower factors on materials.",
    )

    @property
    def kind_title(self) -> str:
        return "Factored, accidental" if self.situation == "accidental" else super().kind_title

    def problems(self) -> Iterator[Problem]:
        if self.situation == "accidental" and self.kind != "combination":
            yield Problem(("situation",), "Only a factored combination without earthquake can be accidental.")
