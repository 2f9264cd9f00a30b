"""Storey drift and P-delta."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step, at_most, constant, total
from calcs.sheet.units import ONE, PERCENT, kN, m, mm, s
from calcs.standards.nzs1170_5 import static

from ..frame import Frame


def check_drift(
    sheet: Sheet,
    frame: Frame,
    mu: Quantity,
    weights: Sequence[Quantity],
    shears: Sequence[Quantity],
    deflections: Sequence[Quantity],
    period: Quantity,
) -> Step:
    """Gives the drift modification factor, which the curvature check uses again."""
    sheet.heading("Drift and P-delta")
    sheet.prose("The wall yields, so it moves further than the elastic deflection under the design forces.")
    kdm = sheet.show(static.drift_factor(frame.height), "kdm")
    drifts = [
        static.storey_drift(kdm, mu, top.named("Δ_{e,i}"), bottom.named("Δ_{e,i−1}"))
        for top, bottom in zip(deflections, [Quantity("", 0, mm), *deflections], strict=False)
    ]
    ratios = [static.drift_ratio(drift, height) for drift, height in zip(drifts, frame.heights, strict=True)]
    above = [total("ΣW_j", weights[index:], kN) for index in range(len(weights))]
    thetas = [
        static.stability_coefficient(*each) for each in zip(above, drifts, shears, frame.heights, strict=True)
    ]

    worst = ratios.index(max(ratios))
    drifts[worst].description = f"Greatest storey drift, below {frame.names[worst]}"
    sheet.show_all(drifts[worst], ratios[worst])
    sheet.table(
        "Drift and stability of each storey",
        [
            "Storey below",
            ("⟦h_s⟧", m),
            ("Drift ⟦δ⟧", mm),
            ("⟦δ_r⟧", PERCENT),
            ("Weight above, ⟦ΣW_j⟧", kN),
            ("⟦θ⟧ = ⟦ΣW_{j}δ⟧/⟦V_{E}h_{s}⟧", ONE),
        ],
        list(zip(frame.names, frame.heights, drifts, ratios, above, thetas, strict=True))[::-1],
    )
    sheet.report("drift", ratios)
    sheet.report("drift_max", ratios[worst])
    sheet.report("theta", thetas)
    sheet.check(
        "drift",
        "Storey drift",
        at_most(ratios[worst], static.DRIFT_LIMIT),
        static.DRIFT,
        where=f"Below {frame.names[worst]}",
        primary=True,
    )

    if not ignore_p_delta(sheet, frame, period):
        worst = thetas.index(max(thetas))
        sheet.check(
            "p-delta",
            "P-delta",
            at_most(sheet.show(thetas[worst]), static.STABILITY_LIMIT),
            static.P_DELTA_OTHERWISE,
            where=f"Below {frame.names[worst]}",
            out_of_scope="P-delta analysis required.",
        )
    return kdm


def ignore_p_delta(sheet: Sheet, frame: Frame, period: Quantity) -> bool:
    """Pass the check, if the period and the height are enough to."""
    if period < constant(0.4, s):
        reason = f"May be ignored: {period.stated} is under 0.4 s."
        sheet.require("p-delta", "P-delta", True, reason, static.P_DELTA_SHORT_PERIOD)
    elif frame.height < constant(15, m) and period < constant(0.6, s):
        reason = f"May be ignored: {frame.height.stated} is under 15 m and {period.stated} is under 0.6 s."
        sheet.require("p-delta", "P-delta", True, reason, static.P_DELTA_OTHERWISE)
    else:
        return False
    return True
