"""A filled lintel: a reinforced concrete beam as wide as the cores."""

from calcs.sheet import Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.units import kN, kNm
from calcs.standards import as3600
from calcs.standards.rapidwall import product, spans

from ..basis import warn_of_grade
from .inputs import RapidwallLintel


def check_bending(sheet: Sheet, lintel: RapidwallLintel, moment: Quantity | None, where: str) -> Quantity:
    edition, b, d = lintel.edition, product.CORE_WIDTH, lintel.effective_depth
    fc, fsy, steel = map(lintel.quantity, ("fc_mpa", "fsy_mpa", "steel_area_mm2"))
    sheet.follows(as3600.TITLES[edition])
    sheet.heading("Bending")
    sheet.prose(
        f"The concrete, {b.stated} wide, is designed to {as3600.NAMES[edition]} with a rectangular stress block. "
        "The plaster is ignored.",
        spans.FILLED_LINTELS,
    )
    warn_of_grade(sheet, fsy)
    if lintel.depth / lintel.span >= spans.SHALLOW:
        sheet.warn("The lintel is at least half as deep as its span, so it may act as a deep beam.")
    sheet.check(
        "concrete-range",
        "Concrete strength covered",
        at_most(fc, as3600.strongest_concrete(edition)),
        out_of_scope="The rules for bending do not cover stronger concrete.",
    )
    if isinstance(d, Step):
        sheet.show(d)
    alpha = sheet.show(as3600.block_intensity(edition, fc), "alpha2")
    gamma = sheet.show(as3600.block_depth_ratio(edition, fc), "gamma")
    force = sheet.show(Step("Yield force of the bars", "T", steel * fsy, kN))
    ku = sheet.show(as3600.neutral_axis(edition, force, alpha, gamma, fc, b, d), "ku")
    block = sheet.show(as3600.block_depth(gamma, ku, d))
    strength = sheet.show(as3600.moment_strength(edition, force, d, block), "Muo")
    phi = sheet.show(as3600.bending_factor(edition, ku), "phi")
    capacity = sheet.show(Step("Design moment capacity", "φM_uo", phi * strength, kNm), "phi_Muo")
    if moment:
        sheet.check(
            "bending", "Bending", at_most(moment, capacity), strength.source, where=where, primary=True
        )

    sheet.heading("Limits on the section", 2)
    sheet.prose(
        "The bars must yield before the concrete crushes, the concrete in compression must be clear of the ribs, "
        "and the lintel must not break as soon as it cracks."
    )
    sheet.check("ductility", "Neutral axis depth", at_most(ku, as3600.greatest_neutral_axis(edition)))
    sheet.check(
        "compression-zone",
        "Stress block within the cut",
        at_most(block, spans.RIB_CUT),
        spans.WITHIN_CUT,
        out_of_scope="The stress block reaches the ribs, where the concrete is not continuous.",
    )
    least = sheet.show(as3600.least_strength(edition, fc, b, lintel.depth), "Muo_min")
    sheet.check("minimum-strength", "Minimum strength", at_least(strength, least))
    return capacity


def check_shear(sheet: Sheet, lintel: RapidwallLintel, shear: Quantity | None, where: str) -> Quantity | None:
    sheet.heading("Shear")
    if lintel.quantity("fc_mpa") < product.LEAST_FILL:
        sheet.incomplete(
            "shear",
            "Shear",
            f"The guide does not cover fill weaker than {product.LEAST_FILL}. Use stronger concrete, or design the "
            "lintel as unfilled.",
            spans.FILLED_LINTELS,
        )
        return None
    sheet.prose("The guide gives one tested capacity for every filled lintel.")
    capacity = sheet.show(spans.filled_shear_capacity(), "phi_Vu")
    if shear:
        sheet.check("shear", "Shear", at_most(shear, capacity), where=where, primary=True)
    return capacity
