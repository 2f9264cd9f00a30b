"""Design strengths in one design situation, and the law of stress and strain that the solver uses."""

from collections.abc import Mapping, Sequence

import numpy as np

from calcs.mechanics.section import StressBlock, StressCurve
from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.plot import DEMAND, GUIDE, STRENGTH, Plot
from calcs.sheet.units import PER_MILLE, MPa
from calcs.standards import emmedue
from calcs.standards.en1992 import materials

from .inputs import LAWS, Concrete, Factored, Member, Steel

Law = StressBlock | StressCurve
_PENS = STRENGTH, DEMAND, GUIDE


class Strengths:
    def __init__(self, inputs: Factored, accidental: bool = False) -> None:
        self.accidental = accidental
        self.fck = inputs.fck
        factors, situation = inputs.material_factors, "_accidental" * accidental
        self.gamma_c, self._gamma_s = (factors.quantity(f"gamma_{of}{situation}") for of in "cs")
        self.fcd = materials.design_strength(
            factors.quantity("alpha_cc"), self.fck, self.gamma_c, self.symbol("f_cd")
        )

    def symbol(self, persistent: str) -> str:
        return tagged(persistent, "A" * self.accidental)

    def fyd(self, steel: Steel | Quantity, name: str = "") -> Step:
        fyk = steel if isinstance(steel, Quantity) else steel.fyk
        return materials.design_yield(name, fyk, self._gamma_s, self.symbol(fyk.symbol.replace("k", "d")))

    def law(self, name: str, strain: float = 1, eta: float = 1) -> Law:
        """The ultimate strain is `strain`, or that of the concrete's class if it is less."""
        fck, stress = self.fck, self.fcd.value
        strain = min(strain, materials.ultimate_strain(fck).value)
        if name == "block":
            eta *= materials.block_stress_ratio(fck).value
            return StressBlock(eta * stress, materials.block_depth_ratio(fck).value, strain)
        if name == "bilinear":
            return StressCurve(stress, materials.bilinear_strain(fck).value, strain, 1)
        peak = min(materials.parabola_strain(fck).value, strain)
        return StressCurve(stress, peak, strain, materials.parabola_exponent(fck).value)


class Materials(Strengths):
    """With a member's choice of law."""

    def __init__(self, inputs: Member, accidental: bool = False) -> None:
        super().__init__(inputs, accidental)
        self.concrete = self.law(inputs.stress_law, inputs.ultimate_strain, inputs.block_factor)
        block = isinstance(self.concrete, StressBlock)
        self.eta = Quantity("η", self.concrete.stress / self.fcd.value) if block else None
        bilinear = inputs.stress_law == "bilinear"
        self.squash_strain = (materials.bilinear_strain if bilinear else materials.parabola_strain)(self.fck)


def tagged(symbol: str, tag: str) -> str:
    """With a further subscript."""
    if not tag:
        return symbol
    stem, _, subscript = symbol.partition("_")
    return f"{stem}_{{{subscript.strip('{}')},{tag}}}" if subscript else f"{stem}_{tag}"


def show_cylinder_strength(sheet: Sheet, inputs: Concrete) -> None:
    fck = inputs.fck
    if isinstance(fck, Step):
        sheet.show(fck)
        sheet.warn("The factor of 0.83 is the Italian rule. Elsewhere, enter the class's cylinder strength.")
    sheet.report("fck", fck)


def show_materials(
    sheet: Sheet, inputs: Member, situations: Sequence[Materials], steels: Mapping[str, Steel | Quantity]
) -> None:
    """The first of `steels` is the one reported and drawn."""
    sheet.heading("Materials")
    sheet.prose("Characteristic strengths are reduced by the project's partial factors.")
    show_cylinder_strength(sheet, inputs)
    for each in situations:
        if each.accidental:
            sheet.prose("The accidental combinations take lower factors. Their strengths are marked A.")
        sheet.show(each.fcd, "fcd_accidental" if each.accidental else "fcd")
        for name, steel in steels.items():
            sheet.show(each.fyd(steel, name))
    usual = situations[0]
    fyd = usual.fyd(next(iter(steels.values())))
    sheet.report("fyd", fyd)
    sheet.heading("Stress and strain", 2)
    sheet.prose(
        f"Plane sections stay plane, and concrete carries no tension. {_law_described(usual)} Steel is elastic with "
        f"{materials.STEEL_MODULUS.stated} and then level at its design yield, and displaces no concrete.",
        emmedue.HYPOTHESES,
    )
    sheet.figure(
        "Design laws for the concrete and the steel.",
        concrete_figure({inputs.stress_law: usual.concrete}),
        _steel_figure(fyd),
    )
    if usual.eta and usual.eta * inputs.material_factors.alpha_cc > 0.85 + 1e-9:
        sheet.warn(
            "⟦α_cc⟧ times ⟦η⟧ is more than 0.85, so the stress block is stronger than the handbook takes it to be."
        )


def _law_described(each: Materials) -> str:
    law = each.concrete
    edge = f"The compressed edge reaches {Quantity('ε_cu', law.strain / PER_MILLE.factor, PER_MILLE).stated}."
    if isinstance(law, StressBlock):
        return f"{edge} Its stress is ⟦ηf_cd⟧ over {law.depth_ratio:.3g} of the depth to the neutral axis."
    peak = each.squash_strain
    return (
        f"{edge} Its stress is ⟦f_cd⟧[1 − (1 − ⟦ε⟧/⟦{peak.symbol}⟧)⟦^{{{law.exponent:.3g}}}⟧] up to {peak.stated}, "
        "and ⟦f_cd⟧ beyond."
    )


def concrete_figure(laws: Mapping[str, Law], width: float = 235, height: float = 115) -> str:
    plot = Plot("Strain in the concrete (‰)", "Stress (MPa)", width, height)
    for pen, (name, law) in zip(_PENS, laws.items(), strict=False):
        if isinstance(law, StressBlock):
            start = (1 - law.depth_ratio) * law.strain
            points = [(0.0, 0.0), (start, 0), (start, law.stress), (law.strain, law.stress)]
        else:
            strains = np.append(np.linspace(0, law.peak_strain, 25), law.strain)
            points = list(zip(strains, law.at(strains), strict=True))
        label = LAWS[name] if len(laws) > 1 else ""
        plot.add(label, pen, [(strain / PER_MILLE.factor, stress) for strain, stress in points])
    return plot.svg()


def _steel_figure(fyd: Quantity) -> str:
    plot = Plot("Strain in the steel (‰)", "Stress (MPa)", 235, 115)
    stress = fyd.to(MPa)
    plot.add("", STRENGTH, [(0, 0), ((fyd / materials.STEEL_MODULUS).to(PER_MILLE), stress), (10, stress)])
    return plot.svg()
