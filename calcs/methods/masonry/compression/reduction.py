"""What either approach gives: the factor k on the basic capacity, with its working."""

from dataclasses import dataclass, field

from calcs.sheet import Quantity, Step


@dataclass(frozen=True)
class Reduction:
    working: list[Step]
    factor: Step
    values: dict[str, Quantity] = field(default_factory=dict)
    """Results of the working, by the key that they are reported under."""
    remark: str = ""
