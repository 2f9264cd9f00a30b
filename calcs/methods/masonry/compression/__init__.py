"""An unreinforced masonry wall or pier in compression, to AS 3700."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet

from ...base import Method
from ...schema import input_groups, inputs_of
from ..masonry import masonry_strength, state_edition
from . import sketches
from .inputs import CompressionCase, CompressionWall
from .loads import find_loads
from .refined import Refined
from .robustness import check_robustness
from .simple import SimpleRules
from .strength import check_strength
from .wall import describe_section


def calculate(sheet: Sheet, inputs: CompressionWall, cases: Sequence[CompressionCase]) -> None:
    _introduce(sheet, inputs)
    wall = describe_section(sheet, inputs, masonry_strength(sheet, inputs))
    approach = Refined(sheet, wall) if inputs.refined else SimpleRules(sheet, wall)
    loads = find_loads(sheet, wall, cases)
    capacity = check_strength(sheet, wall, approach, loads)
    check_robustness(sheet, wall, cases, loads)
    _conclude(sheet, inputs, capacity)


def _member(inputs: CompressionWall) -> str:
    return f"unreinforced masonry {'pier' if inputs.isolated_pier else 'wall'}, {inputs.described}"


def _introduce(sheet: Sheet, inputs: CompressionWall) -> None:
    sheet.heading("Scope")
    sheet.prose(
        f"This sheet checks an {_member(inputs)}, in compression by the "
        f"{'refined calculation' if inputs.refined else 'simple rules'} of AS 3700. Loads and capacities are for "
        "its whole length. Compression is positive."
    )
    state_edition(sheet, inputs.edition)
    sheet.heading("Inputs")
    idle = None if inputs.rake_mm else inputs_of(CompressionWall)["raked_faces"].about.label
    sheet.inputs(
        [
            group.model_copy(update={"rows": [row for row in group.rows if row.label != idle]})
            for group in input_groups(inputs)
        ]
    )
    sheet.figure("The wall, to scale. A heavy line is a lateral support.", sketches.elevation(inputs))


def _conclude(sheet: Sheet, inputs: CompressionWall, capacity: Quantity) -> None:
    mortar = f", in {inputs.mortar} mortar" if inputs.mortar else ""
    details = [f"{inputs.unit_type.capitalize()} units of {inputs.quantity('fuc_mpa').stated}{mortar}."]
    if inputs.unit_type == "grouted":
        details.append(f"Grout of {inputs.quantity('grout_mpa')}, over {inputs.quantity('grout_area_mm2')}.")
    sheet.propose(f"the {_member(inputs)}", *details, f"Capacity in the governing case: {capacity.stated}.")
    sheet.assume(
        "The wall is one rectangular leaf that bends about its weak axis. Loads other than the concentrated one "
        "are spread evenly along it."
    )
    sheet.not_checked(
        "Wind, earthquake or soil on the wall's face, beyond robustness; shear and bending in its plane.",
        "Sharing of load between the leaves of a cavity wall; bending about both axes; reinforcement; chases.",
        "The supports and their ties; fire and durability.",
    )


METHOD = Method(
    key="masonry-compression",
    title="Masonry wall in compression, AS 3700",
    version=2,
    region="au",
    standards=(),
    inputs=CompressionWall,
    load_case=CompressionCase,
    calculate=calculate,
)
