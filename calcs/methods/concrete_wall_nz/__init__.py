"""In-plane design of a cantilever concrete or AFS Logicwall shear wall, to NZS 3101 and NZS 1170.5."""

from collections.abc import Sequence

from calcs.sheet import Sheet
from calcs.standards import as_nzs1170_0

from ..base import Method
from .curtailment import check_changes
from .curvature import check_curvature
from .detailing import check_detailing
from .envelope import check_moment_envelope
from .flexure import check_flexure
from .hinge import HingeZone
from .inputs import GIVEN, ConcreteWall, WallLoadCase
from .laps import find_laps
from .load_cases import given_demand, tabulate_combinations
from .pier import PIER
from .scope import conclude, introduce, report_utilisation
from .shear import check_shear
from .static_forces import static_demand
from .strengths import Strengths
from .wall import Wall


def calculate(sheet: Sheet, inputs: ConcreteWall, load_cases: Sequence[WallLoadCase]) -> None:
    wall = Wall(inputs)
    introduce(sheet, wall, load_cases)
    demand = static_demand(sheet, wall) if inputs.static else given_demand(sheet, wall, load_cases)
    zone = HingeZone(wall, demand) if wall.hinges and demand.base else None
    if demand.rows:
        strengths = Strengths(wall)
        flexure = check_flexure(sheet, wall, demand, strengths)
        if envelope := check_moment_envelope(sheet, wall, demand, strengths):
            check_changes(sheet, wall, demand, strengths, envelope)
        check_curvature(sheet, wall, demand)
        shear = check_shear(sheet, wall, demand, zone)
        if not inputs.static:
            tabulate_combinations(sheet, wall, flexure, shear)
    check_detailing(sheet, wall, demand, zone)
    report_utilisation(sheet, wall, demand)
    conclude(sheet, wall, find_laps(sheet, wall))


METHOD = Method(
    key="concrete-wall-nz",
    title="Concrete shear wall, NZS 3101",
    version=2,
    region="nz",
    standards=(
        as_nzs1170_0.TITLE,
        "AS/NZS 1170.1: permanent and imposed actions",
        "NZS 1170.5:2004 with Amendment 1: earthquake actions",
        "NZS 3101:2006 with Amendment 3: concrete structures",
    ),
    inputs=ConcreteWall,
    load_case=WallLoadCase,
    calculate=calculate,
    pier=PIER,
    load_cases_when=GIVEN,
)
