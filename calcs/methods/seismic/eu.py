"""Earthquake forces to EN 1998-1."""

from collections.abc import Sequence

from calcs.sheet import Provenance, Quantity, Sheet, Source, Step, at_most, constant, lesser, total
from calcs.sheet.units import ONE, kN, m, m_s2, s, tonne
from calcs.standards import en1998

from ..base import LoadCase, Method
from ..frame import Frame
from ..schema import input_groups
from .eu_inputs import EuEarthquake
from .forces import (
    NO_LOAD,
    apply_torques,
    conclude,
    distribute,
    question_entered,
    question_light,
    show_first,
    spectrum_figure,
    tabulate,
)
from .modal import combine_modes
from .sharing import SHARED_CONCLUSION, Torsion, either_side, share_forces

HANDBOOK = Source("EMMEDUE handbook", "behaviour factor", Provenance.PUBLISHED)
DUCTILE_RULES = Source(
    en1998.STANDARD,
    "ductility",
    Provenance.UNCONFIRMED,
    "⟦q⟧ above 1.5 calls for ductile steel and detailing, and a factor of 1.5 on the shear in walls.",
)


def calculate(sheet: Sheet, inputs: EuEarthquake, load_cases: Sequence[LoadCase]) -> None:
    modal = inputs.analysis == "modal"
    sheet.heading("Scope")
    task = (
        "combines the modal results for one section of the engineer's model"
        if modal
        else "finds the earthquake forces on a wall building by the lateral force method"
    )
    sheet.prose(f"This sheet {task}, to EN 1998-1. It checks no member.")
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    spectrum = _spectrum(sheet, inputs, _behaviour_factor(sheet, inputs))
    if modal:
        if spectrum:
            _plot(sheet, spectrum, [(mode.quantity("period_s"), False) for mode in inputs.modes])
        combine_modes(sheet, inputs.modes, spectrum)
    elif spectrum:
        _lateral_forces(sheet, inputs, spectrum)
    else:
        sheet.find("No forces were found.")
    sheet.not_checked("Drift, second-order effects, the vertical action, and non-structural parts.")


def _behaviour_factor(sheet: Sheet, inputs: EuEarthquake) -> Quantity:
    sheet.heading("Behaviour factor")
    q = inputs.quantity("behaviour_factor")
    if inputs.behaviour_from == "handbook":
        sheet.prose(
            "The handbook raises a basic value by ⟦K_s⟧ for the plan, and applies ⟦K_r⟧ for the height."
        )
        plan = Quantity("K_s", 1.2 if inputs.regular_in_plan else 1.1)
        height = Quantity("K_r", 1 if inputs.regular_in_height else 0.8)
        q = sheet.show(
            Step(
                "Behaviour factor",
                "q",
                inputs.quantity("basic_behaviour_factor") * plan * height,
                ONE,
                HANDBOOK,
            )
        )
    sheet.report("q", q)
    reason = "This is above the most that the handbook allows."
    sheet.check(
        "behaviour-factor", "Behaviour factor", at_most(q, constant(2.4)), HANDBOOK, out_of_scope=reason
    )
    if q > 1.5 + 1e-9:
        sheet.cite(DUCTILE_RULES)
        sheet.warn(
            f"{q.stated} rests on the maker's tests. Above 1.5, EN 1998-1 expects ductile steel and detailing, and "
            "a higher design shear†. None of these is checked."
        )
    return q


def _spectrum(sheet: Sheet, inputs: EuEarthquake, q: Quantity) -> en1998.Spectrum | None:
    sheet.heading("Design spectrum")
    site, corners = inputs.site, inputs.corners
    if corners is None:
        sheet.incomplete(
            "ground", "Ground type", f"Type {site.ground_type} needs a special study.", en1998.SPECTRUM
        )
        return None
    importance = site.optional("importance_factor") or Quantity(
        "γ_I", en1998.IMPORTANCE_FACTORS[site.importance_class]
    )
    soil = Quantity("S", corners[0], exact=True)
    tb, tc, td = (
        Quantity(f"T_{letter}", value, s, exact=True)
        for letter, value in zip("BCD", corners[1:], strict=True)
    )
    sheet.prose(
        f"The Type {site.spectrum_type} spectrum on ground {site.ground_type} has {soil.stated}, {tb.stated}, "
        f"{tc.stated} and {td.stated}. Values that were not entered are the recommended ones.",
        en1998.SPECTRUM,
    )
    ag = sheet.show(en1998.ground_acceleration(importance, site.quantity("agr_g")), "ag")
    return en1998.Spectrum(ag, soil, tb, tc, td, site.quantity("lower_bound_factor"), q)


def _plot(sheet: Sheet, spectrum: en1998.Spectrum, periods: Sequence[tuple[Quantity, bool]]) -> None:
    """Each period comes with whether it takes the plateau in place of the rising branch."""

    def point(t: Quantity, no_ramp: bool = False) -> tuple[float, float]:
        return t.to(s), en1998.design_spectrum(spectrum, t, no_ramp=no_ramp).to(m_s2)

    times = sorted(
        {*(step / 20 for step in range(81)), *(t.to(s) for t in (spectrum.tb, spectrum.tc, spectrum.td))}
    )
    curve = {f"Design spectrum, q = {spectrum.q.figure}": [point(Quantity("T", t, s)) for t in times]}
    sheet.figure(
        "The design spectrum.",
        spectrum_figure("Acceleration (m/s²)", curve, *(point(*each) for each in periods)),
    )
    longest = max(period for period, _ in periods)
    if longest > constant(4, s):
        sheet.incomplete(
            "period-range", "Period", f"The spectrum ends at 4 s, and {longest.stated}.", en1998.SPECTRUM
        )


def _lateral_forces(sheet: Sheet, inputs: EuEarthquake, spectrum: en1998.Spectrum) -> None:
    frame, entered = Frame(inputs.storeys), inputs.optional("period_s")
    estimate = en1998.period(frame.height)
    period = entered or sheet.show(estimate)
    sheet.report("T1", period)
    if entered is None and period < spectrum.tb:
        sheet.prose(
            "This estimate is below ⟦T_B⟧, but cracked walls are softer, so the plateau is used.",
            en1998.PLATEAU,
        )
    sd = sheet.show(en1998.design_spectrum(spectrum, period, no_ramp=entered is None), "Sd")
    if entered and sd < en1998.design_spectrum(spectrum, estimate, no_ramp=True):
        sheet.warn(f"The period entered gives less force than the standard's estimate of {estimate} would.")
    _plot(sheet, spectrum, [(period, entered is None)])

    sheet.heading("Limits of the lateral force method")
    regular = inputs.regular_in_height
    statement = (
        "The building is declared regular in height."
        if regular
        else "It must be regular in height. Use modal results."
    )
    sheet.require("regularity", "Regularity", regular, statement, en1998.LATERAL_FORCE)
    limit = Step(
        "Longest period", "T_max", lesser(4 * spectrum.tc, constant(2, s)), s, en1998.LATERAL_FORCE_LIMITS
    )
    sheet.check(
        "period",
        "Period for this method",
        at_most(period, sheet.show(limit)),
        out_of_scope="Use modal results.",
    )
    if entered is None:
        reason = "The estimate does not cover this height. Enter the period from a model."
        sheet.check(
            "height",
            "Height for the estimate",
            at_most(frame.height, constant(40, m)),
            en1998.PERIOD,
            out_of_scope=reason,
        )

    masses, whole = _masses(sheet, inputs, frame)
    sheet.heading("Forces up the height")
    sheet.prose(
        "The first mode is taken as a straight line. ⟦λ⟧ allows for the mass that it leaves to the others."
    )
    correction = sheet.show(en1998.correction_factor(period, spectrum.tc, len(masses)), "lambda")
    shear = sheet.show(en1998.base_shear(sd, whole, correction), "V")
    forces = distribute(sheet, frame, shear, masses, None, en1998.LATERAL_FORCE)
    conclude(sheet, frame, shear, forces, _torsion(sheet, inputs, frame, forces))
    sheet.not_checked(
        "Members that resist both directions, which take all of one direction's forces with 30% of the other's."
    )


def _masses(sheet: Sheet, inputs: EuEarthquake, frame: Frame) -> tuple[list[Quantity], Quantity]:
    sheet.heading("Seismic mass")
    sheet.prose("Only the lasting part of the imposed load is on the floors when an earthquake comes.")
    storeys = inputs.storeys
    factors = [
        None if each.mass_t else Quantity("ψ_2", inputs.psi(each.category).quasi_permanent)
        for each in storeys
    ]
    masses = [
        en1998.level_mass(each.quantity("dead_kn"), each.quantity("live_kn"), each.quantity("phi"), psi)
        if psi
        else each.quantity("mass_t")
        for each, psi in zip(storeys, factors, strict=True)
    ]
    for each, mass in zip(storeys, masses, strict=True):
        if each.mass_t and (dead := each.optional("dead_kn")):
            live, psi = (
                each.optional("live_kn") or NO_LOAD,
                Quantity("ψ_2", inputs.psi(each.category).quasi_permanent),
            )
            question_entered(sheet, each.name, mass, en1998.level_mass(dead, live, each.quantity("phi"), psi))
    question_light(sheet, frame, [storey.dead_kn for storey in storeys])
    show_first(sheet, frame, masses)
    whole = total("m", masses, tonne)
    tabulate(
        sheet,
        "Seismic mass, which totals ⟦m⟧",
        frame,
        (("Storey height", m), frame.heights),
        (("⟦G⟧", kN), [each.optional("dead_kn") for each in storeys]),
        (("⟦Q⟧", kN), [each.optional("live_kn") for each in storeys]),
        (("⟦φ⟧", ONE), [None if each.mass_t else each.quantity("phi") for each in storeys]),
        (("⟦ψ_2⟧", ONE), factors),
        (("⟦m_i⟧", tonne), masses),
        ("Source", ["Entered" if each.mass_t else f"Category {each.category}" for each in storeys]),
        total=["", "", "", "", "", whole, ""],
    )
    sheet.report("mass", masses)
    return masses, whole


def _torsion(sheet: Sheet, inputs: EuEarthquake, frame: Frame, forces: Sequence[Quantity]) -> str:
    """Gives what the conclusion should add."""
    if inputs.share:
        share_forces(sheet, inputs, frame, forces, Torsion(either_side(en1998.accidental_eccentricity), 0.3))
        return SHARED_CONCLUSION
    if inputs.torsion == "factor":
        sheet.heading("Accidental torsion")
        sheet.prose("In a symmetric plan, a factor on each wall's forces stands in for the storey torques.")
        distance, outer = inputs.quantity("wall_distance_m"), inputs.quantity("outer_walls_m")
        delta = sheet.show(en1998.torsion_factor(distance, outer, inputs.planar_models), "delta")
        sheet.assume("Stiffness and mass are symmetric in plan.")
        return f"Multiply the share of the wall at {distance.stated} by {delta.stated}."
    width = inputs.optional("plan_width_m")
    return apply_torques(sheet, frame, forces, [en1998.accidental_eccentricity(width)] if width else [])


METHOD = Method(
    key="seismic-eu",
    title="Earthquake forces, EN 1998-1",
    version=1,
    region="eu",
    standards=(en1998.TITLE,),
    inputs=EuEarthquake,
    load_case=None,
    calculate=calculate,
)
