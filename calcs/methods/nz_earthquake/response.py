"""A cantilever under the equivalent static forces, and its period."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, constant, total
from calcs.sheet.units import kN, kNm, kNmm, kNmm2, m, mm, s
from calcs.standards.nzs1170_5 import static

from ..frame import Frame

TRIAL_SHEAR = Quantity("V", 1000, kN, exact=True)
_POINT_LOADS = (
    "A force ⟦F⟧ at height ⟦a⟧ deflects the wall at height ⟦x⟧ by ⟦Fx⟧²(3⟦a⟧ − ⟦x⟧)/6⟦EI⟧ below it, and by "
    "⟦Fa⟧²(3⟦x⟧ − ⟦a⟧)/6⟦EI⟧ above it. ⟦Δ_i⟧ is the sum over the forces."
)


@dataclass(frozen=True)
class Response:
    """The wall under one base shear. Lists run from the bottom up."""

    forces: list[Step]
    shears: list[Quantity]
    moments: list[Quantity]
    deflections: list[Quantity]


@dataclass(frozen=True)
class Cantilever:
    frame: Frame
    weights: Sequence[Quantity]
    deflect: Callable[[Sequence[Quantity]], list[Quantity]]
    """From the moment at the bottom of each storey to the deflection of each floor."""
    uniform: bool = True


def _weight_moments(model: Cantilever) -> tuple[list[Quantity], Quantity]:
    each = [
        Step("", "", weight * level, kNm)
        for weight, level in zip(model.weights, model.frame.levels, strict=True)
    ]
    return list(each), total("ΣW_{i}z_{i}", each, kNm)


def respond(model: Cantilever, shear: Quantity) -> Response:
    moment_sum = _weight_moments(model)[1]
    forces = [
        static.level_force(shear, weight, level.named("z_i"), moment_sum, top=level is model.frame.levels[-1])
        for weight, level in zip(model.weights, model.frame.levels, strict=True)
    ]
    moments = model.frame.moments(forces)
    return Response(forces, model.frame.shears(forces), moments, model.deflect(moments))


def find_period(sheet: Sheet, model: Cantilever, entered: Quantity | None) -> tuple[Quantity, Quantity]:
    """The period for the design coefficient, and the longest estimate, for the limits that depend on it."""
    return choose_period(sheet, rayleigh_period(sheet, model), entered)


def rayleigh_period(sheet: Sheet, model: Cantilever) -> Step:
    sheet.prose(
        f"Rayleigh's method gives the same period for any size of load, so a trial base shear of {TRIAL_SHEAR} is "
        "spread up the wall in the standard's pattern: 8% at the top, and the rest in proportion to ⟦W_{i}z_{i}⟧. "
        + (_POINT_LOADS if model.uniform else "⟦Δ_i⟧ is found by moment-area, with each storey's own ⟦EI⟧.")
    )
    trial = respond(model, TRIAL_SHEAR)
    moments, moment_sum = _weight_moments(model)
    kinetic = [Step("", "", w * d**2, kNmm2) for w, d in zip(model.weights, trial.deflections, strict=True)]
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
                model.frame.names,
                model.weights,
                model.frame.levels,
                moments,
                trial.forces,
                trial.deflections,
                kinetic,
                work,
                strict=True,
            )
        )[::-1],
        total=[
            "Total",
            total("W_t", model.weights, kN),
            "",
            moment_sum,
            TRIAL_SHEAR,
            "",
            kinetic_sum,
            work_sum,
        ],
    )
    return sheet.show(static.rayleigh_period(kinetic_sum, work_sum), "T1_rayleigh")


def choose_period(sheet: Sheet, rayleigh: Quantity, entered: Quantity | None) -> tuple[Quantity, Quantity]:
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


def check_static_method(sheet: Sheet, height: Quantity, regular: bool, period: Quantity) -> None:
    allowed, source = True, static.STATIC_OTHERWISE
    if period < constant(0.4, s):
        reason, source = f"Allowed: {period.stated} is under 0.4 s.", static.STATIC_SHORT_PERIOD
    elif height < constant(10, m):
        reason = f"Allowed: {height.stated} is under 10 m."
    elif regular and period < constant(2, s):
        reason = f"Allowed: the building is regular, and {period.stated} is under 2 s."
    else:
        allowed = False
        why = "is 2 s or more" if regular else "is 0.4 s or more in a building not declared regular"
        reason = f"A modal analysis is needed: {height.stated} is 10 m or more, and {period.stated} {why}."
    sheet.require("static-method", "Equivalent static method", allowed, reason, source)
