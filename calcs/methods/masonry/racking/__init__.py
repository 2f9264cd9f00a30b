"""A reinforced masonry wall loaded in its plane, to AS 3700."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.units import ONE, kN

from ...base import Method
from ...schema import input_groups
from ..masonry import masonry_strength, state_edition
from ..testing.capacity import tested_capacity
from .detailing import check_detailing
from .inputs import RackingCase, RackingWall
from .loads import Actions, find_actions
from .strength import check_strength
from .wall import describe_section, sketch


def calculate(sheet: Sheet, inputs: RackingWall, cases: Sequence[RackingCase]) -> None:
    _introduce(sheet, inputs)
    wall = describe_section(sheet, inputs, masonry_strength(sheet, inputs))
    actions = find_actions(sheet, wall, cases)
    capacity = check_strength(sheet, wall, actions, loaded=bool(cases))
    _compare_with_tests(sheet, inputs, capacity, actions)
    check_detailing(sheet, wall)
    _conclude(sheet, inputs, capacity)


def _kind(inputs: RackingWall) -> str:
    return "reinforced " + ("Timbercrete" if inputs.product == "timbercrete" else "masonry")


def _introduce(sheet: Sheet, inputs: RackingWall) -> None:
    sheet.heading("Scope")
    sheet.prose(
        f"This sheet checks a {_kind(inputs)} wall, {inputs.described}, for racking: load in its own plane. Its "
        "capacity is the least that shear, overturning and, in a narrow wall, bending allow. Compression is positive."
    )
    state_edition(sheet, inputs.edition)
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    sheet.figure(
        "The wall, to scale. Vertical bars are solid, and horizontal steel is dashed.", sketch(inputs)
    )


def _compare_with_tests(sheet: Sheet, inputs: RackingWall, calculated: Step, rows: Sequence[Actions]) -> None:
    if inputs.tests is None:
        return
    sheet.heading("Comparison with tests")
    tested = tested_capacity(sheet, inputs.tests, "tested_capacity")
    if tested is None:
        return
    ratio = Step("", "", calculated / tested)
    sheet.report("calculated_to_tested", ratio)
    sheet.table(
        "Design capacity by each route. The strength checks use the calculated one",
        [("Calculated ⟦φV⟧", kN), ("Tested ⟦R_d⟧", kN), ("⟦φV⟧/⟦R_d⟧", ONE)],
        [[calculated, tested, ratio]],
    )
    if calculated > tested:
        sheet.warn(
            f"The calculated capacity, {calculated}, is more than the {tested} that the tests support."
        )
    worst = max(rows, key=lambda row: row.overturning.value)
    if worst.overturning.value > 0:
        sheet.check(
            "tested-capacity",
            "Load within the tested capacity",
            at_most(worst.overturning, tested),
            where=worst.name,
            out_of_scope="The racking load is more than the tests support, whatever the calculation gives.",
        )


def _conclude(sheet: Sheet, inputs: RackingWall, capacity: Quantity) -> None:
    across, up = inputs.horizontal_steel, inputs.vertical_steel
    ends = f", the end ones being {up.quantity('end_area_mm2')}" if up.end_area_mm2 else ""
    sheet.propose(
        f"the {_kind(inputs)} wall, {inputs.described}",
        f"Racking capacity: {capacity.stated}.",
        f"Vertical: {up.count} bars of {up.quantity('area_each_mm2')}{ends}, starting "
        f"{up.quantity('end_distance_mm')} from each end.",
        f"Horizontal: {across.count} of {across.quantity('area_each_mm2')} at {across.quantity('spacing_mm')}.",
    )
    sheet.assume(
        "The wall is one rectangle with no openings, fixed at its base and held out of its plane at the top. Its "
        "vertical load is central, and its steel is the same at both ends."
    )
    sheet.not_checked(
        "Capacity in compression, with slenderness; face loads.",
        "Sliding on the base or a damp-proof course; the footing; the connection that brings in the load.",
        "Deflection, ductility, fire, durability and cover.",
    )


METHOD = Method(
    key="masonry-racking",
    title="Masonry wall in racking, AS 3700",
    version=2,
    region="au",
    standards=(),
    inputs=RackingWall,
    load_case=RackingCase,
    calculate=calculate,
)
