"""Forces by the equivalent static method: period, coefficient, distribution up the height."""

from dataclasses import dataclass

from calcs.sheet import Cell, Quantity, Sheet, Step, constant, total
from calcs.sheet.units import ONE, kN, kNm, kNmm, kNmm2, m, mm, s
from calcs.standards.nzs1170_5 import static
from calcs.standards.nzs3101 import flexure

from . import sketches
from .drift import check_drift
from .gravity import Gravity, axial_loads, gravity_loads
from .hazard import Coefficients, design_coefficients, spectrum_figure
from .stiffness import deflections, rigidity
from .wall import Actions, Demand, Wall

TRIAL_SHEAR = Quantity("V", 1000, kN, exact=True)


@dataclass(frozen=True)
class Response:
    """The wall under one base shear. Lists run from the bottom up."""

    forces: list[Step]
    shears: list[Quantity]
    moments: list[Quantity]
    deflections: list[Quantity]


def static_demand(sheet: Sheet, wall: Wall) -> Demand:
    site, mu = wall.inputs.site, wall.inputs.quantity("ductility")
    assert site is not None
    gravity = gravity_loads(sheet, wall)
    with_earthquake, permanent, imposed = axial_loads(sheet, wall, gravity)

    sheet.heading("Period")
    sheet.prose("The period sets the earthquake force, and follows from the wall's cracked stiffness.")
    stiffness = rigidity(sheet, wall)
    ratio = sheet.show(
        Step("Axial load ratio at the base", "ν", with_earthquake[0] / (wall.area * wall.fc)), "nu"
    )
    sheet.show(flexure.suggested_stiffness_ratio(ratio, wall.fy))
    period, longest = _period(sheet, wall, gravity, stiffness)
    _check_static_method(sheet, wall, longest)

    sheet.heading("Seismic coefficient")
    coefficients = design_coefficients(sheet, site, period, mu)
    sheet.figure(
        "The site's spectra, with the design point.", spectrum_figure(site, period, coefficients.design)
    )
    response = _design_forces(sheet, wall, gravity, stiffness, coefficients)
    kdm = check_drift(sheet, wall, gravity.weights, response.shears, response.deflections, longest)

    rows = []
    for index, (shear, moment) in enumerate(zip(response.shears, response.moments, strict=True)):
        rows += [
            Actions("earthquake", index, True, with_earthquake[index], shear, moment),
            Actions.of("1.35G", index, False, permanent[index].amount, 0, 0),
            Actions.of("1.2G + 1.5Q", index, False, imposed[index].amount, 0, 0),
        ]
    return Demand(rows, ceiling=coefficients.ceiling, rigidity=stiffness, kdm=kdm)


def _weight_moments(wall: Wall, gravity: Gravity) -> tuple[list[Quantity], Quantity]:
    each = [
        Step("", "", weight * level, kNm) for weight, level in zip(gravity.weights, wall.levels, strict=True)
    ]
    return list(each), total("ΣW_{i}z_{i}", each, kNm)


def _respond(wall: Wall, gravity: Gravity, stiffness: Quantity, shear: Quantity) -> Response:
    moment_sum = _weight_moments(wall, gravity)[1]
    forces = [
        static.level_force(shear, weight, level.named("z_i"), moment_sum, top=level is wall.levels[-1])
        for weight, level in zip(gravity.weights, wall.levels, strict=True)
    ]
    moments = wall.moments(forces)
    diagram, levels = [*(moment.value for moment in moments), 0], [level.value for level in wall.levels]
    return Response(forces, wall.shears(forces), moments, deflections(wall, diagram, stiffness, levels))


def _period(sheet: Sheet, wall: Wall, gravity: Gravity, stiffness: Quantity) -> tuple[Quantity, Quantity]:
    """The period for the design coefficient, and the longest estimate, for the limits that depend on it."""
    sheet.prose(
        f"Rayleigh's method gives the same period for any size of load, so a trial base shear of {TRIAL_SHEAR} is "
        "spread up the wall in the standard's pattern: 8% at the top, and the rest in proportion to ⟦W_{i}z_{i}⟧. "
        "A force ⟦F⟧ at height ⟦a⟧ deflects the wall at height ⟦x⟧ by ⟦Fx⟧²(3⟦a⟧ − ⟦x⟧)/6⟦EI⟧ below it, and by "
        "⟦Fa⟧²(3⟦x⟧ − ⟦a⟧)/6⟦EI⟧ above it. ⟦Δ_i⟧ is the sum over the forces."
    )
    trial = _respond(wall, gravity, stiffness, TRIAL_SHEAR)
    moments, moment_sum = _weight_moments(wall, gravity)
    kinetic = [Step("", "", w * d**2, kNmm2) for w, d in zip(gravity.weights, trial.deflections, strict=True)]
    work = [Step("", "", f * d, kNmm) for f, d in zip(trial.forces, trial.deflections, strict=True)]
    kinetic_sum, work_sum = total("ΣW_{i}Δ_{i}^2", kinetic, kNmm2), total("ΣF_{i}Δ_{i}", work, kNmm)
    sheet.table(
        "The wall under the trial load",
        [
            "Level",
            ("⟦W_i⟧", kN),
            ("⟦z_i⟧", m),
            ("⟦W_{i}z_{i}⟧", kNm),
            ("⟦F_i⟧", kN),
            ("⟦Δ_i⟧", mm),
            ("⟦W_{i}Δ_{i}^2⟧", kNmm2),
            ("⟦F_{i}Δ_{i}⟧", kNmm),
        ],
        list(
            zip(
                wall.names,
                gravity.weights,
                wall.levels,
                moments,
                trial.forces,
                trial.deflections,
                kinetic,
                work,
                strict=True,
            )
        )[::-1],
        total=["Total", gravity.total_weight, "", moment_sum, TRIAL_SHEAR, "", kinetic_sum, work_sum],
    )
    rayleigh = sheet.show(static.rayleigh_period(kinetic_sum, work_sum), "T1_rayleigh")
    entered = wall.inputs.optional("period_s")
    sheet.report("T1", entered or rayleigh)
    if entered is None:
        return rayleigh, rayleigh
    sheet.prose(
        f"The period entered, {entered.stated}, replaces Rayleigh's {rayleigh} in the seismic coefficient. The "
        "longer of the two decides whether the static method applies and whether P-delta may be ignored."
    )
    if entered > rayleigh:
        sheet.warn(
            f"The period entered, {entered}, is longer than Rayleigh's {rayleigh}, and can lower the forces, "
            "and with them the drift and the curvature."
        )
    return entered, max(entered, rayleigh)


def _check_static_method(sheet: Sheet, wall: Wall, period: Quantity) -> None:
    allowed, source = True, static.STATIC_OTHERWISE
    if period < constant(0.4, s):
        reason, source = f"Allowed: {period.stated} is under 0.4 s.", static.STATIC_SHORT_PERIOD
    elif wall.height < constant(10, m):
        reason = f"Allowed: {wall.height.stated} is under 10 m."
    elif wall.inputs.regular and period < constant(2, s):
        reason = f"Allowed: the building is regular, and {period.stated} is under 2 s."
    else:
        allowed = False
        why = (
            "is 2 s or more" if wall.inputs.regular else "is 0.4 s or more in a building not declared regular"
        )
        reason = (
            f"A modal analysis is needed: {wall.height.stated} is 10 m or more, and {period.stated} {why}."
        )
    sheet.require("static-method", "Equivalent static method", allowed, reason, source)


def _design_forces(
    sheet: Sheet, wall: Wall, gravity: Gravity, stiffness: Quantity, coefficients: Coefficients
) -> Response:
    torsion = wall.inputs.quantity("torsion_factor")
    cases = (coefficients.elastic, coefficients.nominal, coefficients.design)
    shears = [static.base_shear(torsion, case.cd, gravity.total_weight) for case in cases]
    responses = [_respond(wall, gravity, stiffness, shear) for shear in shears]
    rows: list[list[Cell]] = [
        [title, case.mu, case.sp, case.k_mu, case.cd, shear, response.moments[0]]
        for title, case, shear, response in zip(
            ("Elastic", "Nominally ductile", "This design"), cases, shears, responses, strict=True
        )
    ]
    sheet.table(
        "Elastic and ductile response compared",
        [
            "Response",
            ("⟦μ⟧", ONE),
            ("⟦S_p⟧", ONE),
            ("⟦k_μ⟧", ONE),
            ("⟦C_d⟧", ONE),
            ("Base shear", kN),
            ("Base moment", kNm),
        ],
        rows,
    )
    sheet.report("M_elastic", responses[0].moments[0])

    design = responses[-1]
    sheet.heading("Equivalent static forces")
    sheet.prose(
        "The base shear is spread in the same pattern as the trial load. A storey's shear is the sum of the "
        "forces above it, and its moment is their moment about its bottom."
    )
    sheet.show(shears[-1], "V")
    design.forces[-1].description += f" at {wall.names[-1]}, which alone takes the 8%"
    sheet.show(design.forces[-1])
    if torsion.value == 1:
        sheet.cite(static.ECCENTRICITY)
        sheet.warn(
            "⟦k_t⟧ = 1 makes no allowance for torsion. The standard shifts the mass by a tenth of the plan's "
            "width†, which a model of one wall cannot do."
        )
    sheet.table(
        "Design earthquake actions",
        [
            "Level",
            ("⟦z_i⟧", m),
            ("Force ⟦F_i⟧", kN),
            ("Shear below, ⟦V_E⟧", kN),
            ("Moment below, ⟦M_E⟧", kNm),
            ("Deflection ⟦Δ_e⟧", mm),
        ],
        list(
            zip(
                wall.names,
                wall.levels,
                design.forces,
                design.shears,
                design.moments,
                design.deflections,
                strict=True,
            )
        )[::-1],
    )
    sheet.figure(
        "Elevation with the storey forces, to scale (left), and the elastic deflected shape (right).",
        wall.elevation(design.forces, wall.length),
        sketches.deflected_shape(wall, [*(moment.value for moment in design.moments), 0], stiffness),
    )
    sheet.report("F", design.forces)
    sheet.report("VE", design.shears)
    sheet.report("ME", design.moments)
    sheet.report("delta_e", design.deflections)
    return design
