"""Key a sheet's printed lines into a calculator. Reads the HTML alone, and shares no code with the engine."""

import math
import re

from lxml import html

SI = {
    "N": 1,
    "kN": 1e3,
    "mm": 1e-3,
    "m": 1,
    "km": 1e3,
    "s": 1,
    "kPa": 1e3,
    "MPa": 1e6,
    "years": 1,
    "t": 1e3,
    "kg": 1,
}
POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}
FUNCTIONS = {
    "min": min,
    "max": max,
    "abs": abs,
    "cos": lambda angle: math.cos(math.radians(angle)),
    "sqrt": math.sqrt,
    "floor": lambda x: math.floor(x + 1e-9),
}
UNIT = re.compile(r"(?<=[\d)])(?:\u00a0([A-Za-z/][A-Za-z/²³⁴]*|‰)|([%°]))")


def size(unit):
    if unit in ("%", "‰", "°"):
        return {"%": 0.01, "‰": 0.001, "°": 1}[unit]
    factor = 1
    for sign, part in zip((1, -1), unit.split("/"), strict=False):
        pieces = re.findall(f"({'|'.join(sorted(SI, key=len, reverse=True))})([²³⁴]?)", part)
        assert "".join(map("".join, pieces)) == part, f"unknown unit {unit}"
        factor *= math.prod(SI[name] ** (sign * POWERS[power]) for name, power in pieces)
    return factor


def keystrokes(node):
    kind = node.get("class")
    if kind == "frac":
        return f"(({keystrokes(node[0])})/({keystrokes(node[1])}))"
    if kind == "root":
        return f"sqrt({keystrokes(node[1])})"
    inner = (node.text or "") + "".join(keystrokes(child) + (child.tail or "") for child in node)
    if kind == "abs":
        return f"abs({inner})"
    return f"**({inner})" if node.tag == "sup" else inner


def evaluate(side, with_units):
    keys = UNIT.sub(lambda found: f"*{size(found[1] or found[2])}" * with_units, keystrokes(side))
    keys = re.sub(r",(?=\d)", "", keys).replace("×", "*").replace("−", "-").removeprefix("=")
    return eval(re.sub(r"\s", "", keys), {"__builtins__": {}}, FUNCTIONS)


def last_place(number):
    """Results are printed to four figures, and whole from 10,000 to 99,999."""
    if number == 0:
        return 1e-9
    return 1 if 1e4 <= abs(number) < 1e5 else 10 ** (math.floor(math.log10(abs(number))) - 3)


def check_lines(sheet_html):
    """Give the number of lines with arithmetic, and those whose arithmetic does not give their result."""
    count, wrong = 0, []
    for line in html.fromstring(sheet_html).find_class("line"):
        sides = [side for side in line.find_class("side") if not side.xpath(".//i")]
        if len(sides) < 2 or "undefined" in sides[-1].text_content():
            continue
        count += 1
        working, first_answer, result = sides[0], sides[1], sides[-1]
        # The bare numbers, with no conversion, give the next side's number.
        keyed, printed = evaluate(working, False), evaluate(first_answer, False)
        # With their units, they give the result in its own unit.
        shown = evaluate(result, False)
        scale = evaluate(result, True) / shown if shown else 1
        converted = evaluate(working, True) / scale
        if abs(keyed - printed) > last_place(printed) or abs(converted - shown) > last_place(shown):
            wrong.append(f"{line.text_content()} keys in as {keyed}")
    return count, wrong
