"""The Holmes wall's section in concreteproperties, which handles a section of any shape."""

import math
from typing import Any

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section

AXIAL_LOAD = 2_482_800.0
BAR_DEPTHS = [80.0 + 292 * index for index in range(21)]
BAR_AREA = math.pi * 16**2 / 4


def holmes_section() -> Any:
    block = profiles.RectangularStressBlock(
        compressive_strength=30, alpha=0.85, gamma=0.85, ultimate_strain=0.003
    )
    concrete = Concrete("Concrete", 2.4e-6, profiles.ConcreteLinear(25_743), "grey", block, 3.3)
    steel = SteelBar("Steel", 7.85e-6, profiles.SteelElasticPlastic(500, 200_000, 0.1), "black")
    geometry = rectangular_section(d=6000, b=200, material=concrete)
    for depth in BAR_DEPTHS:
        for across in (50, 150):
            geometry = add_bar(geometry, BAR_AREA, steel, across, depth)
    return ConcreteSection(geometry, moment_centroid=(100, 3000))


def solve(section: Any) -> float:
    return float(section.ultimate_bending_capacity(n=AXIAL_LOAD).m_x)
