"""A solid shell that stands for a panel in a finite-element model, and the properties of its concrete."""

from collections.abc import Sequence

from calcs.sheet import Cell, Head, Quantity, Sheet, Step
from calcs.sheet.drawing import Drawing
from calcs.sheet.units import ONE, MPa, kN_m3
from calcs.standards import emmedue
from calcs.standards.en1992 import classes, materials

from ..base import LoadCase, Method
from ..schema import flag, number
from . import scope, sketches
from .inputs import LAWS, Factored, Panel
from .materials import Strengths, concrete_figure, show_cylinder_strength

_KEYS = "membrane_modulus_mpa", "stiffness_factor", "unit_weight_kn_m3"


class SandwichShell(Factored, Panel):
    membrane_modulus_mpa: float = number(
        "Modulus in plane",
        "E_II",
        MPa,
        500,
        50_000,
        emmedue.MEMBRANE_MODULUS_MPA,
        group="Model",
        help="From the maker's technical approval.",
    )
    stiffness_factor: float = number(
        "Factor out of plane",
        "k",
        ONE,
        0.01,
        1,
        0.2,
        help="The share of the uncracked stiffness that remains.",
    )
    unit_weight_kn_m3: float = number("Unit weight of concrete", "γ", kN_m3, 10, 35, 25)
    class_table: bool = flag("Print all the classes", True, help="Adds the properties of C12 to C90.")


def calculate(sheet: Sheet, inputs: SandwichShell, load_cases: Sequence[LoadCase]) -> None:
    properties = classes.properties(inputs.fck)
    shell = _equivalent(inputs, properties["Ecm"])
    scope.open_sheet(
        sheet,
        "This sheet finds the thickness, modulus and unit weight of a solid shell that has the stiffness and weight of "
        f"a cracked {inputs.panel_described}, for use in a finite-element model. It checks no member.",
        inputs,
        "The panel and its equivalent shell, to one scale, in millimetres.",
        _sketch(inputs, shell["B"]),
    )
    sheet.heading("Limits of the method", 2)
    scope.check_layer(sheet, inputs)
    scope.check_concrete(sheet, inputs, materials.CLASS_RANGE[1])
    if materials.high_strength(inputs.fck):
        sheet.warn("The checks of walls, lintels and slabs cover concrete only up to 50 MPa.")
    _show_concrete(sheet, inputs, properties)

    sheet.heading("Equivalent shell")
    sheet.prose(
        "A shell has one thickness and one modulus, and a panel is far stiffer in bending than its concrete alone. "
        "The two are therefore chosen to match both stiffnesses, and the unit weight to keep the weight. The handbook "
        "prints the results; these formulas reproduce them."
    )
    sheet.show_all(inputs.concrete_thickness, inputs.overall_thickness)
    for key, step in shell.items():
        sheet.show(step, key)
    if inputs.class_table:
        _tabulate_classes(sheet)
    sheet.find(
        f"Model the panel as a shell with {shell['B'].stated}, {shell['E_eq'].stated} and {shell['gamma_eq'].stated}.",
        "Sum the shell's stresses into forces on each section before combining modes.",
    )
    sheet.assume("The shell's weight is that of the concrete alone, without the core, the mesh or finishes.")
    sheet.not_checked("The strength of any member, and the stiffness of the joints between panels.")


def _equivalent(inputs: SandwichShell, ecm: Quantity) -> dict[str, Step]:
    modulus, factor, weight = map(inputs.quantity, _KEYS)
    concrete = inputs.concrete_thickness
    membrane = emmedue.membrane_stiffness(modulus, concrete)
    bending = emmedue.bending_stiffness(factor, ecm, inputs.overall_thickness, inputs.quantity("core_mm"))
    thickness = emmedue.shell_thickness(membrane, bending)
    return {
        "P": membrane,
        "Q": bending,
        "B": thickness,
        "E_eq": emmedue.shell_modulus(membrane, thickness),
        "gamma_eq": emmedue.shell_unit_weight(weight, concrete, thickness),
    }


def _show_concrete(sheet: Sheet, inputs: SandwichShell, properties: dict[str, Step]) -> None:
    sheet.heading("Concrete")
    sheet.prose("Every property follows from the cylinder strength. The shell needs only the modulus.")
    show_cylinder_strength(sheet, inputs)
    for key, step in properties.items():
        sheet.show(step, key)
    sheet.show(materials.block_depth_ratio(inputs.fck), "block_depth_ratio")
    sheet.show(materials.block_stress_ratio(inputs.fck), "block_stress_ratio")
    sheet.heading("Design strengths", 2)
    sheet.prose("First for persistent and transient situations, then, marked A, for accidental ones.")
    alpha = inputs.material_factors.quantity("alpha_ct")
    for each, suffix in ((Strengths(inputs), ""), (Strengths(inputs, accidental=True), "_accidental")):
        sheet.show(each.fcd, f"fcd{suffix}")
        tensile = materials.design_tensile_strength(
            alpha, properties["fctk_05"], each.gamma_c, each.symbol("f_ctd")
        )
        sheet.show(tensile, f"fctd{suffix}")
    laws = {name: Strengths(inputs).law(name) for name in reversed(LAWS)}
    sheet.figure("The three design laws for this concrete.", concrete_figure(laws, 400, 150))


def _tabulate_classes(sheet: Sheet) -> None:
    found = {name: classes.properties(Quantity("f_ck", fck, MPa)) for name, fck in classes.CLASSES.items()}
    columns = found["C12/15"]
    heads: list[Head] = ["Class", *((f"⟦{step.symbol}⟧", step.unit) for step in columns.values())]
    printed: list[list[Cell]] = [
        [name, *(Quantity("", classes.TABULATED[key][index], step.unit) for key, step in columns.items())]
        for index, name in enumerate(found)
    ]
    sheet.heading("Strength classes")
    sheet.table("By the formulas", heads, [[name, *steps.values()] for name, steps in found.items()])
    sheet.table("As the handbook's Table 2 gives them, rounded", heads, printed)
    for name, steps in found.items():
        for key, step in steps.items():
            sheet.report(f"{key}_C{classes.CLASSES[name]}", step)


def _sketch(inputs: SandwichShell, thickness: Quantity) -> str:
    scale = 60 / max(inputs.overall_thickness.value, thickness.value)
    drawing = Drawing(440, 84, "The panel beside its equivalent shell")
    sketches.panel_layers(drawing, (25, 5), 170, inputs, scale)
    drawing.box((255, 5), (425, 5 + thickness.value * scale), sketches.CONCRETE)
    sketches.plumb(drawing, (247, 5), thickness, scale)
    sketches.notes(drawing, (25, 79), sketches.build_up(inputs))
    sketches.notes(drawing, (255, 79), "Equivalent shell")
    return drawing.svg()


METHOD = Method(
    key="sandwich-shell",
    title="Sandwich panel as a shell",
    version=1,
    region="eu",
    standards=scope.STANDARDS,
    inputs=SandwichShell,
    load_case=None,
    calculate=calculate,
)
