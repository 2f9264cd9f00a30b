"""Read a number as people type and paste it. What could mean two things is questioned."""

import math
import re

from calcs.methods.schema import About
from calcs.methods.validation import range_message

_PLAIN = str.maketrans(
    dict.fromkeys("−‐‑‒–—﹣－", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f'’", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\ufeff", "")
)
_SIGNED = re.compile(r"([+-]?) *(.*)", re.DOTALL)
_LEAD = "[1-9][0-9]{0,2}"
_EXPONENT = "([eE][+-]?[0-9]{1,4})?"
# Each notation, with its thousands separator. Whichever of the point and the comma is left marks decimals.
_NOTATIONS = [
    (re.compile(rf"([0-9]+\.?[0-9]*|\.[0-9]+){_EXPONENT}"), ""),
    (re.compile(rf"{_LEAD}(,[0-9]{{3}})+(\.[0-9]*)?"), ","),
    (re.compile(rf"[0-9]*,[0-9]+{_EXPONENT}"), ""),
    (re.compile(rf"{_LEAD}( [0-9]{{3}})+([.,][0-9]+)?"), " "),
    (re.compile(rf"{_LEAD}(\.[0-9]{{3}})+,[0-9]+"), "."),
]


def read_number(typed: str, about: About) -> float:
    """Raises ValueError with a message for the field."""
    unit, shown = about.unit.label, typed.strip()[:30]
    text = typed.translate(_PLAIN).strip().removesuffix(unit).strip()
    sign, digits = _SIGNED.fullmatch(text).groups()  # type: ignore[union-attr]
    readings = {
        float(sign + digits.replace(separator, "").replace(",", ".")) + 0.0
        for notation, separator in _NOTATIONS
        if notation.fullmatch(digits)
    }
    if not readings:
        raise ValueError(f"“{shown}” is not a number{f' in {unit}' * bool(unit)}.")
    if not all(map(math.isfinite, readings)):
        raise ValueError("This number is too large.")
    possible = {value for value in readings if about.low <= value <= about.high}
    if not possible:
        raise ValueError(range_message(about, max(readings, key=abs)))
    value = min(readings, key=abs)
    # "6,000" is 6000 where 6 is absurd. It is never taken for 6: that could shrink a load a thousandfold.
    if len(readings) > 1 and value in possible:
        either = " or ".join(map(write_number, sorted(readings, key=abs)))
        raise ValueError(f"“{shown}” could be {either}. Type it without the comma.")
    value = possible.pop()
    if about.kind == "count" and not value.is_integer():
        raise ValueError("Must be a whole number.")
    return int(value) if value.is_integer() else value


def read_numbers(typed: str, about: About) -> list[float]:
    """One on each line. A space is not taken for thousands here: two test results would become one large one."""
    parts = [part.strip() for part in re.split(r"[;\t\r\n]", typed) if part.strip()]
    for part in parts:
        if re.search(r"[0-9][.,]? +[0-9]", part.translate(_PLAIN)):
            raise ValueError(
                f"“{part[:30]}” could be more than one number. Put each on its own line, with no spaces."
            )
    return [read_number(part, about) for part in parts]


def write_number(value: float) -> str:
    """Every digit, so that saving a form again changes nothing."""
    return repr(float(value)).removesuffix(".0")
