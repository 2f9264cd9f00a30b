"""The engineer's readings of the guide's charts, which this program does not hold."""

from typing import Any

from calcs.sheet import Provenance, Sheet, Source, Step, constant
from calcs.standards.rapidwall import GUIDE

from ..schema import Inputs, text


def edition() -> Any:
    return text("Edition of the guide", 60, help="The date or revision of the copy that was read.")


def reader() -> Any:
    return text("Read by", 60)


def show_reading(sheet: Sheet, reading: Inputs, field: str, figure: str, what: str, key: str) -> Step:
    """Print the value in `field` with where it came from. The reading has an `edition` and a `read_by`."""
    value, entered = reading.quantity(field), vars(reading)
    source = Source(
        GUIDE,
        f"Fig. {figure}, as read",
        Provenance.ASSUMED,
        f"{value.stated} was read from Fig. {figure} of the guide ({entered['edition']}) by {entered['read_by']}. "
        "This program does not hold the chart and cannot check the reading.",
    )
    step = Step(
        f"{what}, read from the chart", value.symbol, constant(value.amount, value.unit), value.unit, source
    )
    return sheet.show(step, key)
