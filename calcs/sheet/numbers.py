"""How numbers are printed: significant figures, never fixed decimals."""

import math
from functools import lru_cache

DIGITS = 4
"""Significant figures of a result."""
EXACT_DIGITS = 9
"""Significant figures of an input or a constant, which print as they were written."""
UNDEFINED = "undefined"


@lru_cache(maxsize=4096)
def format_number(value: float, digits: int = DIGITS) -> str:
    """Give text such as 0.3154, 12,133 or 3.475e15. Engineers keep five-figure whole numbers whole."""
    if 1e-3 <= abs(value) < 9999 and digits >= DIGITS:
        return f"{value:.{digits}g}"
    if not math.isfinite(value):
        return UNDEFINED
    if value == 0:
        return "0"
    if 1e4 <= abs(value) < 1e5:
        digits = max(digits, 5)
    mantissa, _, power = f"{abs(value):.{digits - 1}e}".partition("e")
    exponent = int(power)
    sign = "-" if value < 0 else ""
    if not -4 <= exponent < 7:
        shift = exponent % 3
        return f"{sign}{_trim(f'{float(mantissa) * 10**shift:.{digits}f}')}e{exponent - shift}"
    grouping = "," if exponent >= 4 else ""
    return sign + _trim(f"{float(f'{mantissa}e{power}'):{grouping}.{max(digits - 1 - exponent, 0)}f}")


def read_back(text: str) -> float:
    """The number that a reader keys in on seeing `text`."""
    return math.nan if text == UNDEFINED else float(text.replace(",", ""))


def last_place(value: float) -> float:
    """The size of one unit in the last printed place of `value`."""
    if value == 0:
        return 0
    exponent = math.floor(math.log10(abs(value)))
    return 1 if exponent == 4 else float(10 ** (exponent - DIGITS + 1))


def digits_to_tell_apart(first: float, second: float, least: int = DIGITS) -> int:
    for digits in range(least, 16):
        if format_number(first, digits) != format_number(second, digits):
            return digits
    return least


def format_utilisation(value: float | None) -> str:
    """Two decimals, or as many figures as show which side of 1 the value lies."""
    if value is None:
        return "–"
    if value < 0.095 or value >= 100:
        return format_number(value, 2 if value < 1 else 3)
    text = f"{value:.2f}"
    return format_number(value, digits_to_tell_apart(value, 1, 3)) if text == "1.00" and value != 1 else text


def _trim(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
