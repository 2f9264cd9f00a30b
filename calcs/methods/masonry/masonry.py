"""What every masonry wall has: its size, its units and mortar, and the strength that follows from them."""

from collections.abc import Iterator

from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.units import ONE, MPa, mm
from calcs.standards import as3700
from calcs.standards.as3700 import materials

from ..regions.au import AuBuilding
from ..schema import Inputs, Problem, choice, number, shared, text

MATERIALS = {"clay": "Clay", "concrete": "Concrete", "calcium-silicate": "Calcium silicate", "other": "Other"}
UNIT_TYPES = {"solid": "Solid", "cored": "Cored", "hollow": "Hollow", "grouted": "Hollow, grouted"}


class Masonry(Inputs):
    length_mm: float = number(
        "Length", "L", mm, 100, 50_000, group="Wall", help="Between supported edges, joints or openings."
    )
    height_mm: float = number("Clear height", "H", mm, 200, 20_000)
    thickness_mm: float = number("Thickness", "t", mm, 40, 1500)
    edition: str = shared(AuBuilding, "masonry_edition")

    unit_material: str = choice(
        "Material", MATERIALS, "other", group="Masonry", help="Other needs km, or a tested strength."
    )
    unit_type: str = choice(
        "Units", UNIT_TYPES, "solid", help="Hollow units are bedded on their face shells, and others fully."
    )
    mortar: str | None = choice(
        "Mortar", {name: name for name in ("M2", "M3", "M4")}, None, blank="Not stated"
    )
    fuc_mpa: float = number("Unit strength", "f'_uc", MPa, 0.5, 150, help="Characteristic and unconfined.")
    unit_height_mm: float = number("Unit height", "h_u", mm, 20, 1000, help="Without the joint.")
    joint_mm: float = number("Bed joint", "t_j", mm, 1, 50, 10)
    km: float | None = number("Strength factor", "k_m", ONE, 0.1, 3, None, blank="By material")
    km_reference: str | None = text("Source of the factor", 120, None)
    fm_mpa: float | None = number("Tested masonry strength", "f'_m", MPa, 0.2, 60, None, blank="Computed")
    fm_reference: str | None = text("Source of the strength", 120, None)

    @property
    def face_shell_bedded(self) -> bool:
        return self.unit_type in ("hollow", "grouted")

    @property
    def tabulated_km(self) -> Step | None:
        return materials.strength_factor(self.unit_material, self.mortar or "", self.face_shell_bedded)

    @property
    def size(self) -> tuple[Quantity, Quantity, Quantity]:
        """Length, height and thickness."""
        return self.quantity("length_mm"), self.quantity("height_mm"), self.quantity("thickness_mm")

    @property
    def described(self) -> str:
        length, height, thickness = self.size
        return f"{length.figure} long × {height.figure} high × {thickness} thick"

    def problems(self) -> Iterator[Problem]:
        if self.length_mm < self.thickness_mm:
            yield Problem(("length_mm",), "The length cannot be less than the thickness.")
        if self.km is not None and self.fm_mpa is not None:
            yield Problem(("km",), "Enter this or a tested masonry strength, not both.")
        if self.km is None and self.fm_mpa is None and not self.tabulated_km:
            if self.mortar is None and self.unit_material != "other":
                yield Problem(("mortar",), "Choose the mortar, or enter km or a tested masonry strength.")
            else:
                yield Problem(
                    ("km",),
                    "No factor is tabulated for this material, bedding and mortar. Enter one, or a tested "
                    "masonry strength, with its source.",
                )


def state_edition(sheet: Sheet, edition: str) -> None:
    sheet.follows(as3700.TITLES[edition])
    if edition == "2001":
        sheet.prose(
            "The design is to the superseded edition of 2001†. Clause numbers in the margin are those of 2018.",
            as3700.SAME_IN_2001,
        )


def masonry_strength(sheet: Sheet, inputs: Masonry) -> Quantity:
    sheet.heading("Strength of the masonry")
    if tested := inputs.optional("fm_mpa"):
        sheet.report("fm", tested)
        _require_source(sheet, tested, inputs.fm_reference)
        return tested
    sheet.prose("Masonry is weaker than its units, and the more so the more of its height is mortar.")
    km = inputs.optional("km")
    if km:
        _require_source(sheet, km, inputs.km_reference)
        if (usual := inputs.tabulated_km) and km > usual:
            sheet.warn(f"The entered {km.stated} is more than the tabulated {usual}.")
    else:
        assert inputs.tabulated_km
        km = sheet.show(inputs.tabulated_km)
    sheet.report("km", km)
    fmb = sheet.show(materials.basic_strength(km, inputs.quantity("fuc_mpa")), "fmb")
    unit, joint = inputs.quantity("unit_height_mm"), inputs.quantity("joint_mm")
    sheet.report("hu_tj", Step("", "", unit / joint))
    kh = sheet.show(materials.joint_factor(unit, joint), "kh")
    return sheet.show(materials.masonry_strength(kh, fmb), "fm")


def own_weight(sheet: Sheet, inputs: Masonry, density: Quantity) -> Step:
    unit = sheet.show(materials.unit_weight(density))
    return sheet.show(materials.own_weight(unit, *inputs.size), "self_weight")


def _require_source(sheet: Sheet, value: Quantity, reference: str | None) -> None:
    words = f"is from: {reference.rstrip('.')}" if reference else "is entered with no source"
    sheet.require("strength-source", "Source of the strength", bool(reference), f"{value.stated} {words}.")
