"""Equivalent static earthquake forces on a whole building, to NZS 1170.5."""

from collections.abc import Iterator, Sequence

from calcs.mechanics import cantilever
from calcs.sheet import Quantity, Sheet, Step, constant, total
from calcs.sheet.units import ONE, kN, kN_m, kNm2, kPa, m, m2, mm, s
from calcs.standards import as_nzs1170_0
from calcs.standards.nzs1170_5 import static

from ..base import LoadCase, Method, repeated_names
from ..frame import Frame
from ..nz_earthquake.drift import check_drift, ignore_p_delta
from ..nz_earthquake.hazard import design_coefficients, spectrum_figure
from ..nz_earthquake.response import Cantilever, check_static_method, choose_period, rayleigh_period, respond
from ..regions.nz import LoadedStorey, NzBuilding, Site
from ..schema import Inputs, Problem, flag, input_groups, number, shared
from .forces import apply_torques, conclude, present, show_first, tabulate
from .plan import UNSHARED, Sharing
from .sharing import SHARED_CONCLUSION, Torsion, either_side, floor_of, share_forces


class Structure(Inputs):
    ductility: float = number(
        "Ductility factor", "μ", ONE, 1, 6, group="Structure", help="No more than the walls'."
    )
    regular: bool = flag("The building is regular", False)
    period_s: float | None = number(
        "Period from analysis",
        "T_1",
        s,
        0.01,
        10,
        None,
        help="Blank is Rayleigh's, from the walls on the plan.",
    )
    floor_area_m2: float | None = number("Area of each floor", "A", m2, 1, 50_000, None, group="Weight")
    wall_weight_kn_m: float | None = number(
        "Walls, per metre of height", "w_w", kN_m, 0, 100_000, None, help="All of them, with the cladding."
    )
    plan_width_m: float | None = number(
        "Plan width",
        "b",
        m,
        1,
        500,
        None,
        when=UNSHARED,
        group="Torsion",
        help="Across the force. Blank leaves torsion out.",
    )


class NzEarthquake(Sharing, Structure):
    site: Site = shared(NzBuilding, "site")
    storeys: list[LoadedStorey] = shared(NzBuilding, "storeys")

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from repeated_names(self.storeys)
        computed = [index for index, storey in enumerate(self.storeys) if storey.weight_kn is None]
        message = "This is needed, unless the seismic weights are entered."
        for name in ("floor_area_m2", "wall_weight_kn_m"):
            if computed and getattr(self, name) is None:
                yield Problem((name,), message)
        for index in computed:
            for name in ("dead_kpa", "live_kpa"):
                if getattr(self.storeys[index], name) is None:
                    yield Problem(("storeys", index, name), message)


def calculate(sheet: Sheet, inputs: NzEarthquake, load_cases: Sequence[LoadCase]) -> None:
    frame, mu = Frame(inputs.storeys), inputs.quantity("ductility")
    sheet.heading("Scope")
    sheet.prose(
        f"This sheet finds the earthquake forces on a wall building {frame.height} high, by the equivalent static "
        "method of NZS 1170.5. The same forces act in each direction. "
        "Each storey is named for the floor or roof above it."
    )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    weights, whole = _weights(sheet, inputs, frame)
    floor = floor_of(inputs.walls)
    known = inputs.share and all(wall.thickness_mm and wall.modulus_mpa for wall in inputs.walls)
    totals = [floor.total(way) for way in (False, True)] if known else [0.0]
    period, longest = _periods(sheet, inputs, frame, weights, totals)

    sheet.heading("Seismic coefficient")
    design = design_coefficients(sheet, inputs.site, period, mu).design
    sheet.figure("The site's spectra, with the design point.", spectrum_figure(inputs.site, period, design))
    sheet.heading("Forces up the height")
    sheet.prose("8% of the base shear acts at the top, and the rest in proportion to ⟦W_{i}z_{i}⟧.")
    shear = sheet.show(Step("Base shear", "V", design.cd * whole, kN, design.cd.source), "V")
    forces = respond(_cantilever(frame, weights, 1), shear).forces
    show_first(sheet, frame, forces)
    products = [Step("", "", w * z.number_in(m), kN) for w, z in zip(weights, frame.levels, strict=True)]
    present(sheet, frame, shear, forces, products, total("ΣW_{i}z_{i}", products, kN))

    shares, torsion = [], SHARED_CONCLUSION
    if inputs.share:
        shares = share_forces(
            sheet, inputs, frame, forces, Torsion(either_side(static.accidental_eccentricity)), mu
        )
    else:
        width = inputs.optional("plan_width_m")
        torsion = apply_torques(
            sheet, frame, forces, [static.accidental_eccentricity(width)] if width else []
        )
    if shares and known:
        # A wall that takes the share s with the stiffness K deflects as the whole building would with K/s.
        name, stiffness = min(
            (
                (wall.name, k / share.value)
                for wall, k, share in zip(inputs.walls, floor.stiffness, shares, strict=True)
            ),
            key=lambda pair: pair[1],
        )
        response = respond(_cantilever(frame, weights, stiffness), shear)
        check_drift(sheet, frame, mu, weights, response.shears, response.deflections, longest or period)
        sheet.prose(
            f"These are the deflections of {name}, which moves furthest, under its share of the forces."
        )
    else:
        _without_stiffness(sheet, frame, longest)
    conclude(sheet, frame, shear, forces, torsion)
    sheet.not_checked(
        "Serviceability; parts and components; diaphragms; members that resist both directions."
    )


def _weights(sheet: Sheet, inputs: NzEarthquake, frame: Frame) -> tuple[list[Quantity], Quantity]:
    sheet.heading("Seismic weight")
    sheet.prose(
        "Each level takes its floor, with part of the live load, and half of the walls above and below it."
    )
    loads: list[Quantity | None] = []
    weights: list[Quantity] = []
    for index, storey in enumerate(inputs.storeys):
        if entered := storey.optional("weight_kn"):
            loads.append(None)
            weights.append(entered)
            continue
        psi_e = storey.optional("psi_e") or Quantity(
            "ψ_E", as_nzs1170_0.OCCUPANCIES[storey.occupancy].earthquake
        )
        psi_a = storey.optional("psi_a") or Quantity("ψ_a", 1)
        load = static.seismic_floor_load(
            storey.quantity("dead_kpa"), storey.quantity("live_kpa"), psi_e, psi_a
        )
        above = next((height.named("h_{s,i+1}") for height in frame.heights[index + 1 :]), None)
        area, walls = inputs.quantity("floor_area_m2"), inputs.quantity("wall_weight_kn_m")
        loads.append(load)
        weights.append(static.level_weight(load, area, walls, frame.heights[index].named("h_{s,i}"), above))
    show_first(sheet, frame, loads)
    show_first(sheet, frame, weights)
    whole = total("W_t", weights, kN)
    tabulate(
        sheet,
        "Seismic weight, which totals ⟦W_t⟧",
        frame,
        (("Storey height", m), frame.heights),
        (("⟦G⟧", kPa), [storey.optional("dead_kpa") for storey in inputs.storeys]),
        (("⟦Q⟧", kPa), [storey.optional("live_kpa") for storey in inputs.storeys]),
        (("⟦w⟧", kPa), loads),
        (("⟦W_i⟧", kN), weights),
        ("Source", ["Computed" if load else "Entered" for load in loads]),
        total=["", "", "", "", whole, ""],
    )
    if None in loads:
        sheet.warn(
            "An entered weight is taken here as that of the whole floor, and not the part that one wall braces."
        )
    if any(storey.reduce_by_area for storey in inputs.storeys):
        sheet.assume("Live load is reduced by area only where ⟦ψ_a⟧ is entered.")
    sheet.report("W", weights)
    sheet.report("Wt", whole)
    return weights, whole


def _cantilever(frame: Frame, weights: Sequence[Quantity], stiffness: float) -> Cantilever:
    """`stiffness` is in 10⁶ kNm²."""
    levels = [level.value for level in frame.levels]

    def deflect(moments: Sequence[Quantity]) -> list[Quantity]:
        found = cantilever.deflections(
            levels, [*(each.value for each in moments), 0], stiffness * 1e15, levels
        )
        return [Quantity("Δ_e", each, mm) for each in found]

    return Cantilever(frame, weights, deflect)


def _periods(
    sheet: Sheet, inputs: NzEarthquake, frame: Frame, weights: Sequence[Quantity], totals: list[float]
) -> tuple[Quantity, Quantity | None]:
    """The period for the coefficient, and the longest one, if it is known, for the limits."""
    sheet.heading("Period")
    period = longest = inputs.optional("period_s")
    if all(totals):
        stiff, soft = (
            Quantity(f"EI_{n}", k * 1e6, kNm2) for n, k in (("max", max(totals)), ("min", min(totals)))
        )
        sheet.prose(
            f"The walls on the plan sum to {stiff.stated} in the stiffer direction and {soft.stated} in the other. "
            "The first gives the greater force, and is used for both."
        )
        rayleigh = rayleigh_period(sheet, _cantilever(frame, weights, max(totals)))
        softer = sheet.show(static.scaled_period(rayleigh, stiff, soft), "T1_longest")
        period, longest = choose_period(sheet, rayleigh, period)
        longest = max(longest, softer)
    elif period is None:
        period = Quantity("T_1", 0.4, s)
        sheet.prose(
            "No period is entered, and none can be found from the walls, so the peak of the spectrum is used."
        )
    else:
        sheet.prose(f"The period is from the engineer's analysis: {period.stated}.")
    sheet.report("T1", period)
    if longest or frame.height < constant(10, m):
        check_static_method(sheet, frame.height, inputs.regular, longest or period)
    else:
        sheet.incomplete(
            "static-method", "Equivalent static method", "At 10 m or more, it depends on the period."
        )
    return period, longest


def _without_stiffness(sheet: Sheet, frame: Frame, period: Quantity | None) -> None:
    sheet.not_checked("Storey drift, which needs the walls' stiffness.")
    if period is None or not ignore_p_delta(sheet, frame, period):
        sheet.not_checked("P-delta effects, which may not be negligible.")
        sheet.warn("P-delta effects cannot be ruled out from the period, and would add to these forces.")


METHOD = Method(
    key="seismic-nz",
    title="Earthquake forces, NZS 1170.5",
    version=1,
    region="nz",
    standards=(as_nzs1170_0.TITLE, "NZS 1170.5:2004 with Amendment 1: earthquake actions"),
    inputs=NzEarthquake,
    load_case=None,
    calculate=calculate,
)
