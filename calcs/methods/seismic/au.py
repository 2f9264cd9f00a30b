"""Equivalent static earthquake forces to AS 1170.4."""

from collections.abc import Sequence

from calcs.sheet import Provenance, Quantity, Sheet, Source, Step, total
from calcs.sheet.units import ONE, kN, m, s
from calcs.standards import as1170_4, as1170_4_1993, as_nzs1170_0

from ..base import LoadCase, Method
from ..frame import Frame
from ..regions.au import Site, WeighedStorey
from ..schema import input_groups
from .au_inputs import AuEarthquake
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
from .sharing import SHARED_CONCLUSION, Torsion, either_side, share_forces

EDITION_2024 = Source(
    "AS 1170.4:2024",
    "changes",
    Provenance.UNCONFIRMED,
    "its method and values are taken as those of 2007. Public sources agree, but no list of its changes was seen.",
)


def calculate(sheet: Sheet, inputs: AuEarthquake, load_cases: Sequence[LoadCase]) -> None:
    frame, old = Frame(inputs.storeys), inputs.edition == "1993"
    edition = "AS 1170.4:2024" if inputs.edition == "2024" else f"AS 1170.4-{inputs.edition} (superseded)"
    sheet.follows(f"{edition}: earthquake actions in Australia")
    sheet.heading("Scope")
    sheet.prose(
        f"This sheet finds the earthquake forces on a building {frame.height} high, by the "
        f"equivalent static method of {edition}. It checks no member. Each storey is named for the floor or roof "
        "above it.",
        *[EDITION_2024] * (inputs.edition == "2024"),
    )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    weights, whole = _weights(sheet, frame, inputs.storeys, old)
    period, shear = (_shear_of_1993 if old else _shear)(sheet, inputs, frame.height.named("h_n"), whole)

    sheet.heading("Forces up the height")
    sheet.prose("Higher levels move further, and so take more of the shear; more so in a flexible building.")
    power = sheet.show(as1170_4.height_exponent(period), "k")
    forces = distribute(
        sheet, frame, shear, weights, power, as1170_4_1993.DISTRIBUTION if old else as1170_4.STATIC
    )
    torsion = _torsion(sheet, inputs, frame, forces)
    if not old:
        _robustness(sheet, inputs.storeys, frame, forces)
    conclude(sheet, frame, shear, forces, torsion)
    sheet.not_checked(
        "Storey drift, and P-delta effects.",
        "Parts and components.",
        "Members that resist both directions, which take all of one direction's forces with 30% of the other's.",
    )


def _weights(
    sheet: Sheet, frame: Frame, storeys: Sequence[WeighedStorey], old: bool
) -> tuple[list[Quantity], Quantity]:
    sheet.heading("Seismic weight")
    sheet.prose("Only part of the imposed load is on the floors when an earthquake comes.")
    uses = [as_nzs1170_0.OCCUPANCIES[storey.occupancy] for storey in storeys]
    factors = [Quantity("ψ_c", use.combination) if old else Quantity("ψ_E", use.earthquake) for use in uses]
    code = as1170_4_1993 if old else as1170_4
    weights = [
        storey.optional("weight_kn")
        or code.level_weight(storey.quantity("dead_kn"), storey.quantity("live_kn"), psi)
        for storey, psi in zip(storeys, factors, strict=True)
    ]
    for storey, psi, weight in zip(storeys, factors, weights, strict=True):
        if storey.weight_kn and (dead := storey.optional("dead_kn")):
            question_entered(
                sheet,
                storey.name,
                weight,
                code.level_weight(dead, storey.optional("live_kn") or NO_LOAD, psi),
            )
    question_light(sheet, frame, [storey.dead_kn for storey in storeys])
    show_first(sheet, frame, weights)
    whole = total("G_g" if old else "W_t", weights, kN)
    computed = [isinstance(weight, Step) for weight in weights]
    tabulate(
        sheet,
        f"Seismic weight, which totals ⟦{whole.symbol}⟧",
        frame,
        (("Storey height", m), frame.heights),
        (("⟦G⟧", kN), [storey.optional("dead_kn") for storey in storeys]),
        (("⟦Q⟧", kN), [storey.optional("live_kn") for storey in storeys]),
        (
            (f"⟦{factors[0].symbol}⟧", ONE),
            [psi if used else None for psi, used in zip(factors, computed, strict=True)],
        ),
        (("⟦W_i⟧", kN), weights),
        ("Source", [use.title if used else "Entered" for use, used in zip(uses, computed, strict=True)]),
        total=["", "", "", "", whole, ""],
    )
    sheet.report("W", weights)
    sheet.report("Wt", whole)
    return weights, whole


def _shear(sheet: Sheet, inputs: AuEarthquake, height: Quantity, weight: Quantity) -> tuple[Step, Step]:
    assert inputs.site
    soil = as1170_4.SOILS[inputs.site.subsoil_class]
    kp_z, category = _hazard(sheet, inputs.site, height)
    sheet.heading("Base shear")
    sheet.prose(
        "The period places the building on the site's spectrum. Ductility then lowers the elastic force."
    )
    period = sheet.show(as1170_4.period(inputs.quantity("period_coefficient"), height), "T1")
    shape = sheet.show(as1170_4.spectral_shape(soil, period), "Ch")
    mu, sp = _ductility(sheet, inputs)
    cd = sheet.show(as1170_4.design_coefficient(kp_z, shape, sp, mu), "Cd")
    shear = sheet.show(as1170_4.base_shear(cd, weight), "V")
    if category == "I":
        sheet.show(as1170_4.simple_base_shear(weight), "V_simple")
    periods = [step / 50 for step in range(max(150, int(50 * period.to(s)) + 25) + 1)]
    elastic = [(t, kp_z.value * as1170_4.spectral_shape(soil, Quantity("T", t, s)).value) for t in periods]
    curves = {
        "Elastic": elastic,
        f"Design, μ = {mu.figure}": [(t, c * sp.value / mu.value) for t, c in elastic],
    }
    sheet.figure(
        "The site's spectra, with the design point.",
        spectrum_figure("Coefficient", curves, (period.to(s), cd.value)),
    )
    return period, shear


def _hazard(sheet: Sheet, site: Site, height: Quantity) -> tuple[Step, str]:
    sheet.heading("Hazard and design category")
    level, least = site.importance_level, as1170_4.LEAST_RETURN_PERIOD[site.importance_level]
    years = site.return_period_years or (2500 if level == 4 else least)
    kp_z = sheet.show(as1170_4.hazard(site.quantity("hazard_factor"), years), "kpZ")
    if site.hazard_factor < as1170_4.TOWNS.get(site.town or "", 0):
        sheet.warn(
            f"The hazard factor entered is below the {as1170_4.TOWNS[site.town or '']:g} listed for {site.town}."
        )
    if level == 4:
        sheet.cite(as1170_4.LEVEL_4)
    if level == 4 and site.return_period_years is None:
        sheet.incomplete(
            "probability", "Annual probability", "Choose it for importance level 4. 1 in 2500 is used here."
        )
    else:
        statement = f"1 in {years} is used, and importance level {level} needs 1 in {least} or rarer."
        sheet.require("probability", "Annual probability", years >= least, statement, as1170_4.CATEGORY)
    if level == 1:
        sheet.incomplete(
            "category",
            "Design category",
            "Importance level 1 needs no earthquake design, and is not covered.",
        )
        return kp_z, ""
    category, why = as1170_4.design_category(
        level, as1170_4.SOILS[site.subsoil_class], kp_z.value, height.to(m)
    )
    outcome = "It needs a dynamic analysis." if category == "III" else "The static method may be used."
    statement = f"Category {category}: on this site, at importance level {level}, {why}. {outcome}"
    sheet.require("category", "Design category", category != "III", statement, as1170_4.CATEGORY)
    sheet.report("category", Quantity("", len(category)))
    sheet.not_checked("Houses, which follow separate rules.")
    return kp_z, category


def _listed(inputs: AuEarthquake) -> as1170_4.System:
    return as1170_4.SYSTEMS.get(inputs.system or "", as1170_4.SYSTEMS["concrete-non-ductile"])


def _factors(inputs: AuEarthquake) -> tuple[Quantity, Quantity]:
    return (
        inputs.optional("ductility") or Quantity("μ", _listed(inputs).ductility),
        inputs.optional("performance_factor") or Quantity("S_p", _listed(inputs).performance_factor),
    )


def _ductility(sheet: Sheet, inputs: AuEarthquake) -> tuple[Quantity, Quantity]:
    listed, (mu, sp) = _listed(inputs), _factors(inputs)
    if inputs.system is None:
        sheet.assume(
            f"The structure is detailed to justify {mu.stated} and {sp.stated}, and ⟦k_t⟧ suits its type."
        )
        return mu, sp
    within = sp.value / mu.value >= listed.performance_factor / listed.ductility - 1e-12
    walls = inputs.period_coefficient <= 0.05
    name = "Rapidwall, which the standard does not list," if inputs.system == "rapidwall" else "This system"
    statement = (
        f"{mu.stated} and {sp.stated}. {name} is allowed {listed.ductility:g} and {listed.performance_factor:g}."
        + " Taking more ductility needs a written justification." * (not within)
        + " ⟦k_t⟧ is 0.05 for walls." * (not walls)
    )
    source = as1170_4.MASONRY_SYSTEM if inputs.system.startswith("masonry") else as1170_4.SYSTEM
    sheet.require(
        "system",
        "Structural system",
        within and walls,
        statement,
        None if inputs.system == "rapidwall" else source,
    )
    return mu, sp


def _shear_of_1993(
    sheet: Sheet, inputs: AuEarthquake, height: Quantity, weight: Quantity
) -> tuple[Step, Step]:
    a, site, importance, rf = map(
        inputs.quantity, ("acceleration_coefficient", "site_factor", "importance_factor", "response_factor")
    )
    sheet.heading("Base shear")
    sheet.warn("This edition is superseded, and can give a fraction of the force that today's does.")
    if inputs.share:
        sheet.prose(
            "The shorter of the two directions' periods gives the greater force, and is used for both."
        )
    period = sheet.show(
        as1170_4_1993.period(height, inputs.direction == "fundamental" and not inputs.share), "T1"
    )
    c = sheet.show(as1170_4_1993.design_coefficient(a, period), "C")
    unlimited = sheet.show(as1170_4_1993.unlimited_shear(importance, c, site, rf, weight), "V_unlimited")
    shear = sheet.show(as1170_4_1993.base_shear(unlimited, importance, a, rf, weight), "V")
    usual = rf <= 4.5
    statement = (
        f"{rf.stated} is {'within' if usual else 'above'} the 4.5 of the most ductile bearing-wall system."
    )
    sheet.require("system", "Structural system", usual, statement, as1170_4_1993.SYSTEMS)
    sheet.not_checked("The design category of 1993, and whether it allows a static analysis.")
    return period, shear


def _torsion(sheet: Sheet, inputs: AuEarthquake, frame: Frame, forces: Sequence[Quantity]) -> str:
    """Gives what the conclusion should add."""
    old, width = inputs.edition == "1993", inputs.optional("plan_width_m")
    if inputs.share:
        rule = as1170_4_1993.eccentricities if old else either_side(as1170_4.accidental_eccentricity)
        share_forces(sheet, inputs, frame, forces, Torsion(rule), None if old else _factors(inputs)[0])
        return SHARED_CONCLUSION
    if width and old:
        return apply_torques(
            sheet,
            frame,
            forces,
            as1170_4_1993.eccentricities(inputs.quantity("static_eccentricity_m"), width),
        )
    return apply_torques(sheet, frame, forces, [as1170_4.accidental_eccentricity(width)] if width else [])


def _robustness(
    sheet: Sheet, storeys: Sequence[WeighedStorey], frame: Frame, forces: Sequence[Quantity]
) -> None:
    if any(None in (storey.dead_kn, storey.live_kn) for storey in storeys):
        sheet.not_checked(
            "The least lateral force and ties for robustness, which need each level's ⟦G⟧ and ⟦Q⟧."
        )
        return
    sheet.heading("Robustness")
    sheet.follows(as_nzs1170_0.TITLE)
    sheet.prose(
        "As a case of its own, every building must resist a small lateral force at each level. Ties must also carry "
        "5% of the ⟦G⟧ + ⟦ψ_{c}Q⟧ that they connect, and wall anchorages 5% of the wall's ⟦G⟧."
    )
    least = [
        as_nzs1170_0.least_lateral_force(
            storey.quantity("dead_kn"),
            storey.quantity("live_kn"),
            Quantity("ψ_c", as_nzs1170_0.OCCUPANCIES[storey.occupancy].combination),
            frame.height,
        )
        for storey in storeys
    ]
    show_first(sheet, frame, least)
    shears, earthquake = frame.shears(least), frame.shears(forces)
    columns = (
        (("⟦F_r⟧", kN), least),
        (("Shear below", kN), shears),
        (("Earthquake shear below", kN), earthquake),
    )
    tabulate(sheet, "Least lateral forces", frame, *columns)
    sheet.report("F_robustness", least)
    if more := [name for name, a, b in zip(frame.names, shears, earthquake, strict=True) if a > b]:
        sheet.warn(
            f"Robustness gives more shear than the earthquake below {', '.join(more)}. Design for both."
        )


METHOD = Method(
    key="seismic-au",
    title="Earthquake forces, AS 1170.4",
    version=1,
    region="au",
    standards=(),
    inputs=AuEarthquake,
    load_case=None,
    calculate=calculate,
)
