"""The wall's section and its basic capacity, which every load case shares."""

from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, Term, at_least
from calcs.standards.as3700 import materials, section, slenderness

from ..loading import Loading
from ..masonry import own_weight
from .inputs import CompressionWall


@dataclass(frozen=True)
class Wall:
    inputs: CompressionWall
    fm: Quantity
    phi: Quantity
    area: Term
    """Mortar and grout."""
    basic: Quantity
    kt: Quantity
    weight: Step | None

    @property
    def support(self) -> slenderness.Support:
        return slenderness.SUPPORTS[self.inputs.support]

    @property
    def loading(self) -> Loading:
        return Loading(self.inputs.load_standard, self.inputs.use)


def raked_width(inputs: CompressionWall) -> Term | None:
    """The thickness that raking takes from a joint, where it is deep enough to count."""
    rake = inputs.quantity("rake_mm")
    if rake <= section.SHALLOW_RAKE:
        return None
    return 2 * rake if inputs.raked_faces == 2 else rake


def describe_section(sheet: Sheet, inputs: CompressionWall, fm: Quantity) -> Wall:
    length, _, thickness = inputs.size
    sheet.heading("Basic capacity")
    sheet.prose(
        "This is what the section carries under uniform stress, with no slenderness. It includes ⟦φ⟧."
    )
    sheet.check(
        "thickness",
        "Least thickness",
        at_least(thickness, section.LEAST_THICKNESS),
        out_of_scope="The method does not cover so thin a wall.",
    )
    phi = sheet.show(materials.compression_factor(inputs.edition, inputs.unit_type), "phi")
    width = 2 * inputs.quantity("face_shell_mm") if inputs.face_shell_bedded else thickness
    raked = raked_width(inputs)
    bedded = sheet.show(section.bedded_area(length, width - raked if raked else width), "Ab")
    area: Term = bedded
    if inputs.unit_type == "grouted":
        grout_area = inputs.quantity("grout_area_mm2")
        basic = section.grouted_capacity(phi, fm, bedded, _grout_stress(sheet, inputs), grout_area)
        area = bedded + grout_area
    else:
        basic = section.basic_capacity(phi, fm, bedded)
    sheet.show(basic, "Fo")

    density = inputs.optional("density_kg_m3")
    weight = own_weight(sheet, inputs, density) if density else None

    sheet.heading("Slenderness")
    working, piers = [slenderness.no_piers()], inputs.piers
    if piers and piers.bonded:
        sheet.prose("Engaged piers stiffen the wall. Their area is not counted.")
        sizes = map(piers.quantity, ("thickness_mm", "width_mm", "spacing_mm"))
        working = slenderness.pier_factor(thickness, *sizes)
    sheet.show_all(*working)
    sheet.report("kt", working[-1])
    return Wall(inputs, fm, phi, area, basic, working[-1], weight)


def _grout_stress(sheet: Sheet, inputs: CompressionWall) -> Quantity:
    grout = inputs.quantity("grout_mpa")
    sheet.check("grout", "Grout strength", at_least(grout, section.LEAST_GROUT), section.BASIC)
    fcg = sheet.show(section.grout_strength(grout, inputs.quantity("fuc_mpa")), "fcg")
    exponent = sheet.show(section.grout_exponent(inputs.edition, fcg))
    kc = sheet.show(section.grout_factor(inputs.unit_material, inputs.optional("unit_density_kg_m3")), "kc")
    return sheet.show(section.grout_stress(kc, fcg, exponent))
