"""What the static methods of every code print alike."""

from collections.abc import Mapping, Sequence

from calcs.sheet import Cell, Head, Quantity, Sheet, Source, Step, total
from calcs.sheet.plot import DEMAND, DOT, STRENGTH, Plot
from calcs.sheet.units import kN, kNm, m

from ..frame import Frame

NO_LOAD = Quantity("Q", 0, kN)
_LIGHTEST_KN = 20
"""A level lighter than this was probably typed as a pressure."""
Column = tuple[Head, Sequence[Cell]]


def tabulate(sheet: Sheet, caption: str, frame: Frame, *columns: Column, total: Sequence[Cell] = ()) -> None:
    """A row for each level, as they stand in the building."""
    rows = list(zip(frame.names, *(cells for _, cells in columns), strict=True))[::-1]
    sheet.table(
        caption, ["Level", *(head for head, _ in columns)], rows, ["Total", *total] if total else None
    )


def show_first(sheet: Sheet, frame: Frame, quantities: Sequence[Quantity | None]) -> None:
    """The working of the lowest level that has any."""
    for name, each in zip(frame.names, quantities, strict=True):
        if isinstance(each, Step):
            each.description += f", at {name}"
            sheet.show(each)
            return


def question_entered(sheet: Sheet, name: str, entered: Quantity, computed: Quantity) -> None:
    if entered < 0.995 * computed:
        sheet.warn(f"The {entered} entered at {name} is used, though its ⟦G⟧ and ⟦Q⟧ come to {computed}.")


def question_light(sheet: Sheet, frame: Frame, dead: Sequence[float | None]) -> None:
    if light := [name for name, load in zip(frame.names, dead, strict=True) if load and load < _LIGHTEST_KN]:
        sheet.warn(
            f"⟦G⟧ is under {_LIGHTEST_KN} kN at {', '.join(light)}. It is the whole level's weight, and not a pressure."
        )


def distribute(
    sheet: Sheet,
    frame: Frame,
    shear: Quantity,
    loads: Sequence[Quantity],
    power: Quantity | None,
    source: Source,
) -> list[Step]:
    """Share a base shear in proportion to each level's weight or mass, times its height to a power."""
    unit, letter = loads[0].unit, loads[0].symbol
    heights = [level.named("z_i").number_in(m) for level in frame.levels]
    products = [
        Step("", "", load * (z**power if power else z), unit) for load, z in zip(loads, heights, strict=True)
    ]
    symbol = f"{letter[0]}_{{i}}z_{{i}}" + "^{k}" * bool(power)
    whole = total(f"Σ{symbol}", products, unit)
    forces = [Step("Force", "F_i", shear * each.expression / whole, kN, source) for each in products]
    show_first(sheet, frame, forces)
    present(sheet, frame, shear, forces, products, whole)
    return forces


def present(
    sheet: Sheet,
    frame: Frame,
    shear: Quantity,
    forces: Sequence[Quantity],
    products: Sequence[Quantity],
    whole: Quantity,
) -> None:
    """`products` are what the forces are in proportion to, and `whole` is their sum."""
    shears, moments = frame.shears(forces), frame.moments(forces)
    tabulate(
        sheet,
        "Forces at each level. The product takes ⟦z_i⟧ as its number of metres. A storey's shear is the sum of "
        "the forces above it, and its moment is their moment about its bottom",
        frame,
        (("⟦z_i⟧", m), frame.levels),
        ((f"⟦{whole.symbol[1:]}⟧", whole.unit), products),
        (("Force ⟦F_i⟧", kN), forces),
        (("Shear below", kN), shears),
        (("Moment below", kNm), moments),
        total=["", whole, shear, "", ""],
    )
    plot = frame.plot("Storey shear (kN)", 225, 200)
    steps = zip(shears, frame.bottoms, frame.levels, strict=True)
    plot.add("", STRENGTH, [(each.amount, z.amount) for each, *ends in steps for z in ends])
    sheet.figure("The forces (left) and the storey shears (right).", frame.elevation(forces), plot.svg())
    sheet.report("F", forces)
    sheet.report("VE", shears)
    sheet.report("ME", moments)


def apply_torques(
    sheet: Sheet, frame: Frame, forces: Sequence[Quantity], eccentricities: Sequence[Step]
) -> str:
    """Gives what the conclusion should add. The working of the eccentricities is printed here."""
    if not eccentricities:
        sheet.not_checked("Torsion, real and accidental, since no plan width is given.")
        return "Torsion must be added."
    sheet.heading("Torsion")
    sheet.prose("The mass is never quite where it is drawn, so each force is also applied off centre.")
    sheet.show_all(*eccentricities)
    sheet.report("eccentricity", eccentricities[0])
    torques = [[Step("", "", force * e, kNm) for force in forces] for e in eccentricities]
    columns: list[Column] = [
        ((f"Torque ⟦F_{{i}}⟧⟦{e.symbol}⟧", kNm), each)
        for e, each in zip(eccentricities, torques, strict=True)
    ]
    tabulate(sheet, "Torque at each level", frame, (("Force ⟦F_i⟧", kN), forces), *columns)
    sheet.report("torque", torques[0])
    return f"Apply them at {' and at '.join(e.stated for e in eccentricities)}, whichever way is worse for each member."


def spectrum_figure(
    label: str, curves: Mapping[str, Sequence[tuple[float, float]]], *points: tuple[float, float]
) -> str:
    plot = Plot("Period (s)", label, width=400, height=165)
    for (name, curve), pen in zip(curves.items(), (STRENGTH, DEMAND), strict=False):
        plot.add(name, pen, curve)
    plot.add("This building", DOT, points)
    return plot.svg()


def conclude(sheet: Sheet, frame: Frame, shear: Quantity, forces: Sequence[Quantity], torsion: str) -> None:
    listed = "; ".join(f"{name}, {force}" for name, force in zip(frame.names, forces, strict=True))
    sheet.find(
        f"Design for a base shear of {shear} and a base moment of {frame.moments(forces)[0]}.",
        f"Apply these forces, either way: {listed}.",
        torsion,
    )
