"""Forces by the equivalent static method: period, coefficient, distribution up the height."""

from collections.abc import Sequence

from calcs.sheet import Cell, Quantity, Sheet, Step
from calcs.sheet.units import ONE, kN, kNm, m, mm
from calcs.standards.nzs1170_5 import static
from calcs.standards.nzs3101 import flexure

from ..nz_earthquake.drift import check_drift
from ..nz_earthquake.hazard import Coefficients, design_coefficients, spectrum_figure
from ..nz_earthquake.response import Cantilever, Response, check_static_method, find_period, respond
from . import sketches
from .demand import Actions, Demand
from .gravity import Gravity, axial_loads, gravity_loads
from .steps import setback_moments
from .stiffness import deflections, rigidities
from .wall import Wall


def static_demand(sheet: Sheet, wall: Wall) -> Demand:
    site, mu = wall.inputs.site, wall.inputs.quantity("ductility")
    assert site is not None
    gravity = gravity_loads(sheet, wall)
    loads = axial_loads(sheet, wall, gravity)
    setbacks = setback_moments(sheet, wall, loads)

    sheet.heading("Period")
    sheet.prose("The period sets the earthquake force, and follows from the wall's cracked stiffness.")
    stiffness = rigidities(sheet, wall)
    ratio = sheet.show(
        Step("Axial load ratio at the base", "ν", loads[0][0] / (wall.base.area * wall.base.fc)), "nu"
    )
    sheet.show(flexure.suggested_stiffness_ratio(ratio, wall.base.fy))
    period, longest = find_period(
        sheet, _cantilever(wall, gravity, stiffness), wall.inputs.optional("period_s")
    )
    check_static_method(sheet, wall.height, wall.inputs.regular, longest)

    sheet.heading("Seismic coefficient")
    coefficients = design_coefficients(sheet, site, period, mu)
    sheet.figure(
        "The site's spectra, with the design point.", spectrum_figure(site, period, coefficients.design)
    )
    response = _design_forces(sheet, wall, gravity, stiffness, coefficients)
    kdm = check_drift(sheet, wall, mu, gravity.weights, response.shears, response.deflections, longest)

    still = Quantity("V^*", 0, kN), Quantity("M^*", 0, kNm)
    rows = []
    for index, shaking in enumerate(zip(response.shears, response.moments, strict=True)):
        for name, axial, setback in zip(("earthquake", "1.35G", "1.2G + 1.5Q"), loads, setbacks, strict=True):
            seismic = name == "earthquake"
            shear, moment = shaking if seismic else still
            rows.append(Actions(name, index, seismic, axial[index], shear, moment, setback[index]))
    return Demand(rows, ceiling=coefficients.ceiling, rigidities=stiffness, kdm=kdm)


def _cantilever(wall: Wall, gravity: Gravity, stiffness: Sequence[Quantity]) -> Cantilever:
    def deflect(moments: Sequence[Quantity]) -> list[Quantity]:
        diagram = [*(moment.value for moment in moments), 0]
        return deflections(wall, diagram, stiffness, [level.value for level in wall.levels])

    return Cantilever(wall, gravity.weights, deflect, uniform=not wall.stepped)


def _design_forces(
    sheet: Sheet, wall: Wall, gravity: Gravity, stiffness: Sequence[Quantity], coefficients: Coefficients
) -> Response:
    torsion = wall.inputs.quantity("torsion_factor")
    cases = (coefficients.elastic, coefficients.nominal, coefficients.design)
    shears = [static.base_shear(torsion, case.cd, gravity.total_weight) for case in cases]
    responses = [respond(_cantilever(wall, gravity, stiffness), shear) for shear in shears]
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
    one_length = len({section.length.value for section in wall.sections}) == 1
    sheet.figure(
        f"Elevation with the storey forces, {'to scale' if one_length else 'in outline'} (left), and the elastic "
        "deflected shape (right).",
        wall.elevation(design.forces, wall.base.length if one_length else None),
        sketches.deflected_shape(wall, [*(moment.value for moment in design.moments), 0], stiffness),
    )
    sheet.report("F", design.forces)
    sheet.report("VE", design.shears)
    sheet.report("ME", design.moments)
    sheet.report("delta_e", design.deflections)
    return design
