"""The load that an unfilled panel can carry, against its span."""

import math

import numpy as np

from calcs.sheet import Quantity
from calcs.sheet.plot import DOT, STRENGTH, Pen, Plot
from calcs.sheet.units import kPa, m
from calcs.standards.rapidwall import spans

_PENS = {"parallel": STRENGTH, "perpendicular": Pen(STRENGTH.colour, 1.2, "5 2")}


def load_span_chart(span: Quantity, load: Quantity, capacity: Quantity) -> str:
    plot = Plot("Span between supports (m)", "Ultimate load (kPa)", 400, 175)
    pressure = abs(load.to(kPa))
    highest, longest = 1.6 * max(pressure, capacity.to(kPa)), 1.6 * span.to(m)
    for ribs, pen in _PENS.items():
        moment = spans.strip_capacity(ribs)

        def carried(length: float, moment: Quantity = moment) -> float:
            return spans.load_capacity(moment, Quantity("L", length, m)).amount

        shortest = math.sqrt(carried(1) / highest)
        plot.add(
            f"Ribs {ribs} to the span", pen, [(x, carried(x)) for x in np.geomspace(shortest, longest, 50)]
        )
    plot.add("This panel", DOT, [(span.to(m), pressure)])
    return plot.svg()
