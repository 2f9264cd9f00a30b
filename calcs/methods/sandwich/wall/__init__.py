"""One storey of a braced shotcrete sandwich wall, loaded in and out of its plane."""

from collections.abc import Sequence

from calcs.sheet import Sheet
from calcs.standards import en1998_sliding

from ...base import Method
from .. import loading
from ..materials import show_materials
from ..scope import STANDARDS
from ..shear import check_shear
from .in_plane import check_bending, check_joint
from .inputs import SandwichWall, WallLoadCase
from .out_of_plane import check_out_of_plane
from .pier import PIER
from .scope import advise_on_steel, conclude, introduce
from .sliding import check_sliding
from .take_down import take_down
from .wall import Wall


def calculate(sheet: Sheet, inputs: SandwichWall, load_cases: Sequence[WallLoadCase]) -> None:
    wall = Wall(inputs)
    introduce(sheet, wall)
    situations = loading.situations(inputs, load_cases)
    show_materials(sheet, inputs, situations, wall.steels)
    sheet.heading("Loads")
    cases = [*take_down(sheet, wall, load_cases), *load_cases]
    rows = loading.combine(sheet, inputs, WallLoadCase, cases, situations)
    bending = check_bending(sheet, wall, rows)
    joint = check_joint(sheet, wall, bending)
    outcomes: loading.Outcomes = {
        "Bending": bending,
        "Joint": joint,
        **check_out_of_plane(sheet, wall, bending, joint),
        "Shear": check_shear(sheet, wall.web, rows),
        "Sliding": check_sliding(sheet, wall, joint),
    }
    advise_on_steel(sheet, wall)
    loading.tabulate(sheet, rows, ("n_kn", "v_kn", "m_knm"), outcomes)
    conclude(sheet, wall)


METHOD = Method(
    key="sandwich-wall",
    title="Sandwich panel wall, EN 1992",
    version=2,
    region="eu",
    standards=(*STANDARDS, en1998_sliding.TITLE),
    inputs=SandwichWall,
    load_case=WallLoadCase,
    calculate=calculate,
    pier=PIER,
)
