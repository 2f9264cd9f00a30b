"""Typeset written expressions and marked-up prose as HTML, for browsers and WeasyPrint alike.

WeasyPrint has no MathML, so fractions and roots are built from inline blocks. Each node reports its size in
em, from the metrics of STIX Two at a line height of 1.2.
"""

import re
from functools import lru_cache
from html import escape
from typing import NamedTuple

from .working import Form

ASCENT, DESCENT = 0.862, 0.338
AXIS = 0.23
"""Height of a fraction's bar above the baseline."""
_GLYPHS = {"(": (0.73, -0.186), ")": (0.73, -0.186), "√": (0.922, -0.265)}
"""Top and bottom of the ink of each glyph that is stretched."""

_SYMBOL_PART = re.compile(r"([_^])(?:\{([^}]*)\}|([^\s_^]+))|([^_^]+)")
_LETTERS = re.compile(r"[A-Za-zα-ω]+")
_MARKUP = re.compile(r"⟦([^⟦⟧]*)⟧")


class Box(NamedTuple):
    html: str
    width: float
    ascent: float = ASCENT
    descent: float = DESCENT


_SIGNS = {
    "add": Box(" +\u00a0", 1.2),
    "subtract": Box(" −\u00a0", 1.2),
    "multiply": Box(" ×\u00a0", 1.2),
    "beside": Box("\u202f", 0.15),
}


@lru_cache(maxsize=2048)
def symbol_html(symbol: str) -> str:
    """`V_c`, `M^*`, `f'_c`, or with braces where more follows a subscript: `W_{i}z_{i}`."""
    html = ""
    for mark, braced, bare, base in _SYMBOL_PART.findall(symbol):
        if mark == "^" and (braced or bare) == "*":
            html += "*"
        elif mark:
            tag = "sub" if mark == "_" else "sup"
            html += f"<{tag}>{escape(braced or bare)}</{tag}>"
        else:
            pieces = re.split(f"({_LETTERS.pattern})", base.replace("'", "\u200a′"))
            html += "".join(f"<i>{p}</i>" if _LETTERS.fullmatch(p) else escape(p) for p in pieces)
    return html


def number_html(text: str, unit: str = "") -> str:
    digits, _, exponent = text.partition("e") if text[-1:].isdigit() else (text, "", "")
    html = escape(digits).replace("-", "−")
    if exponent:
        html += f"×10<sup>{escape(exponent).replace('-', '−')}</sup>"
    return html + _unit_html(unit)


def _unit_html(unit: str) -> str:
    if not unit:
        return ""
    return escape(unit) if unit in ("%", "°") else f"\u00a0{escape(unit)}"


@lru_cache(maxsize=4096)
def prose_html(text: str) -> str:
    """Escape text, typesetting `⟦symbol⟧` and `⟦=number unit⟧`. Users' text cannot hold those brackets."""
    html = ""
    for index, piece in enumerate(_MARKUP.split(text)):
        if index % 2 == 0:
            html += escape(piece)
        elif piece.startswith("="):
            html += _number(*piece[1:].partition(" ")[::2]).html
        else:
            html += symbol_html(piece)
    return html


@lru_cache(maxsize=2048)
def plain_text(text: str) -> str:
    """Marked-up prose for a terminal, a bookmark or JSON."""

    def unmark(match: re.Match[str]) -> str:
        piece = match[1]
        return piece[1:].strip().replace(" %", "%") if piece.startswith("=") else re.sub(r"[_^{}]", "", piece)

    return _MARKUP.sub(unmark, text).replace("\u00a0", " ")


def typeset(form: Form) -> Box:
    kind = form[0]
    if kind == "symbol":
        return _symbol(form[1])
    if kind == "number":
        return _number(form[1], form[2])
    if kind == "unit":
        return _row(typeset(form[1]), Box(_unit_html(form[2]), 0.7 * len(form[2])))
    parts = [typeset(part) for part in form[1:]]
    match kind:
        case "add" | "subtract" | "multiply" | "beside":
            return _row(parts[0], _SIGNS[kind], parts[1])
        case "negate":
            return _row(Box("−", 0.7), parts[0])
        case "bracket":
            return _bracketed(parts[0])
        case "divide":
            return _fraction(*parts)
        case "abs":
            return _row(Box('<span class="abs">', 0.2), parts[0], Box("</span>", 0.2))
        case "power":
            return _power(parts[0], _on_one_line(form[2]))
        case "root":
            return _root(parts[0])
    arguments = [box for part in parts for box in (Box(",\u2009 ", 0.6), part)][1:]
    return _row(Box(escape(kind), 1.8), _bracketed(_row(*arguments)))


def _symbol(symbol: str) -> Box:
    return Box(symbol_html(symbol), 0.3 + 0.36 * len(symbol))


@lru_cache(maxsize=4096)
def _number(text: str, unit: str) -> Box:
    return Box(number_html(text, unit), 0.5 * len(text) + 0.65 * len(unit) + (1.2 if "e" in text else 0.2))


def _row(*boxes: Box) -> Box:
    html, widths, ascents, descents = zip(*boxes, strict=True)
    return Box("".join(html), sum(widths), max(ascents), max(descents))


def _fraction(top: Box, bottom: Box) -> Box:
    shift = AXIS - bottom.ascent
    return Box(
        f'<span class="frac" style="vertical-align:{shift:.3f}em">'
        f'<span class="top">{top.html}</span><span class="bottom">{bottom.html}</span></span>',
        max(top.width, bottom.width) + 0.4,
        AXIS + 0.1 + top.ascent + top.descent,
        bottom.descent - shift,
    )


def _on_one_line(form: Form) -> Box:
    """An exponent of 2/3 is too small to read as a built-up fraction."""
    if form[0] == "divide" and all(part[0] in ("number", "symbol") for part in form[1:]):
        return _row(typeset(form[1]), Box("/", 0.3), typeset(form[2]))
    return typeset(form)


def _power(base: Box, power: Box) -> Box:
    lift = f' style="vertical-align:{(base.ascent - 0.6) / 0.72:.2f}em"' if base.ascent > 1.2 else ""
    return _row(base, Box(f"<sup{lift}>{power.html}</sup>", 0.7 * power.width))


def _stretched(glyph: str, top: float, bottom: float) -> str:
    """A glyph scaled about the middle of its line box, then moved, so that its ink runs from top to bottom."""
    ink_top, ink_bottom = _GLYPHS[glyph]
    scale = (top - bottom) / (ink_top - ink_bottom)
    middle = (ASCENT - DESCENT) / 2
    drop = middle + (ink_top - middle) * scale - top
    return f'<span class="tall" style="transform:translateY({drop:.3f}em) scaleY({scale:.3f})">{glyph}</span>'


def _bracketed(body: Box) -> Box:
    left, right = "(", ")"
    if body.ascent + body.descent > 1.6:
        left, right = (_stretched(glyph, body.ascent - 0.15, 0.1 - body.descent) for glyph in "()")
    return Box(left + body.html + right, body.width + 0.7, body.ascent, body.descent)


def _root(body: Box) -> Box:
    sign = _stretched("√", body.ascent + 0.05, 0.12 - body.descent)
    html = f'<span class="root">{sign}<span class="under">{body.html}</span></span>'
    return Box(html, body.width + 0.9, body.ascent + 0.05, body.descent)
