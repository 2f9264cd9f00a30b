"""Combine the modal results of the engineer's model, and its two directions."""

from collections.abc import Sequence
from itertools import combinations

from calcs.sheet import Cell, Head, Quantity, Sheet, Step, at_least, constant
from calcs.sheet.units import ONE, PERCENT, kN, kNm, m_s2, s
from calcs.standards import en1998

from ..schema import inputs_of
from .eu_inputs import Mode

_EFFECTS = ("n_kn", "v_kn", "m_knm")
MOST_PAIRS = 15


def combine_modes(sheet: Sheet, modes: Sequence[Mode], spectrum: en1998.Spectrum | None) -> None:
    effects = [name for name in _EFFECTS if any(getattr(mode, name) for mode in modes)] or ["v_kn"]
    x, y = (
        _one_direction(sheet, key, [mode for mode in modes if mode.direction == key], effects, spectrum)
        for key in "xy"
    )
    sheet.heading("Both directions")
    sheet.prose("The two directions do not peak together, so each is taken whole with 30% of the other.")
    results = []
    for name in effects:
        about = inputs_of(Mode)[name].about
        both = en1998.both_directions(about.label, f"{about.symbol}_E", x[name], y[name])
        results.append(sheet.show(both, f"{about.symbol}E").stated)
    sheet.find(f"Design this section for {', '.join(results)}, each with either sign.")
    sheet.assume(
        "The modal results were found with this spectrum, and shell stresses were summed within each mode."
    )
    sheet.not_checked("Accidental torsion, which must be in the model or be added to these results.")


def _one_direction(
    sheet: Sheet, key: str, modes: list[Mode], effects: list[str], spectrum: en1998.Spectrum | None
) -> dict[str, Quantity]:
    sheet.heading(f"Modes for the earthquake along {key}")
    mass = Quantity("", sum(mode.mass_percent for mode in modes), PERCENT)
    described = inputs_of(Mode)
    results = {
        name: Quantity(f"{described[name].about.symbol}_{key}", 0, described[name].about.unit)
        for name in effects
    }
    if modes:
        rows: list[list[Cell]] = [
            [
                str(number),
                mode.quantity("period_s"),
                en1998.design_spectrum(spectrum, mode.quantity("period_s")) if spectrum else None,
                *map(mode.quantity, ("mass_percent", *_EFFECTS)),
            ]
            for number, mode in enumerate(modes, 1)
        ]
        heads: list[Head] = [
            "Mode",
            ("⟦T⟧", s),
            ("⟦S_d⟧", m_s2),
            ("Mass", PERCENT),
            ("⟦N⟧", kN),
            ("⟦V⟧", kN),
            ("⟦M⟧", kNm),
        ]
        sheet.table(
            "Modal results as entered, with the spectrum that the model should have used", heads, rows
        )
        pairs = _correlate(sheet, modes, key)
        for name in effects:
            results[name] = _combine(sheet, modes, pairs, name, results[name])
    sheet.check(
        f"mass-{key}",
        f"Modal mass along {key}",
        at_least(mass, constant(90, PERCENT)),
        en1998.MODAL_MASS,
        out_of_scope="Add more modes.",
    )
    return results


def _correlate(sheet: Sheet, modes: list[Mode], key: str) -> dict[tuple[int, int], Step]:
    ratios = {}
    for i, j in combinations(range(len(modes)), 2):
        short, long = sorted((modes[i].period_s, modes[j].period_s))
        ratio = Quantity("T_short", short, s, exact=True) / Quantity("T_long", long, s, exact=True)
        ratios[i, j] = Step(f"Modes {i + 1} and {j + 1} are closest", "r", ratio)
    pairs = {pair: en1998.correlation(ratio) for pair, ratio in ratios.items()}
    if not pairs:
        return pairs
    sheet.prose(
        "Modes of nearly the same period move together. The complete quadratic combination allows for that, with "
        f"damping of {en1998.DAMPING.stated}. Below, ⟦E⟧ is one of the section's forces, as a number of kN or kNm."
    )
    closest = sorted(pairs, key=lambda pair: -pairs[pair].value)
    sheet.show(ratios[closest[0]])
    sheet.show(pairs[closest[0]], f"rho_{key}")
    if len(pairs) > 1:
        sheet.table(
            "Correlation of the modes"
            + f": the closest {MOST_PAIRS} pairs. All are used" * (len(pairs) > MOST_PAIRS),
            ["Modes", ("⟦r⟧", ONE), ("⟦ρ_ij⟧", ONE)],
            [[f"{i + 1} and {j + 1}", ratios[i, j], pairs[i, j]] for i, j in closest[:MOST_PAIRS]],
        )
    return pairs


def _combine(
    sheet: Sheet, modes: list[Mode], pairs: dict[tuple[int, int], Step], name: str, like: Quantity
) -> Step:
    values = [getattr(mode, name) for mode in modes]
    squares = Quantity("ΣE_{i}^2", sum(value**2 for value in values))
    products = Quantity(
        "Σ_{i<j}ρ_{ij}E_{i}E_{j}", sum(rho.value * values[i] * values[j] for (i, j), rho in pairs.items())
    )
    combined = en1998.quadratic_combination(like.symbol, squares, products, like)
    combined.description = f"{inputs_of(Mode)[name].about.label}, all modes"
    return sheet.show(combined, like.symbol)
