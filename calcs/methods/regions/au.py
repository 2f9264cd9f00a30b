"""An Australian project: the editions that it is designed to, its site and its storeys."""

from dataclasses import replace

from calcs.sheet.units import ONE, kN
from calcs.standards import as1170_4
from calcs.standards.as_nzs1170_0 import OCCUPANCIES, OCCUPANCY_CHOICES, Occupancy

from ..base import MOST_STOREYS, Building, Region, Storey
from ..combinations.as_nzs import CURRENT, OF_1989
from ..schema import Inputs, choice, group, number, table


def _editions(standard: str, current: str, *older: str) -> dict[str, str]:
    return {current: f"{standard}:{current}"} | {year: f"{standard}-{year}, superseded" for year in older}


class Site(Inputs):
    town: str | None = choice(
        "Town",
        {name: name for name in as1170_4.TOWNS},
        None,
        blank="Not listed",
        help="Suggests the hazard factor, from the 2007 table.",
        presets={name: {"hazard_factor": z} for name, z in as1170_4.TOWNS.items()},
    )
    hazard_factor: float = number("Hazard factor", "Z", ONE, 0.01, 0.7)
    subsoil_class: str = choice("Subsoil class", {key: soil.title for key, soil in as1170_4.SOILS.items()})
    importance_level: int = choice("Importance level", {level: str(level) for level in (1, 2, 3, 4)}, 2)
    return_period_years: int | None = choice(
        "Annual probability",
        {years: f"1 in {years}" for years in as1170_4.PROBABILITIES},
        None,
        blank="By importance level",
        help="1 in 500 at level 2, and 1 in 1000 at level 3. Choose it at level 4.",
    )


class WeighedStorey(Storey):
    dead_kn: float | None = number(
        "Permanent", "G", kN, 1, 1e7, None, help="The whole floor, with half of the walls above and below it."
    )
    live_kn: float | None = number("Imposed", "Q", kN, 0, 1e7, None)
    occupancy: str = choice("Use", OCCUPANCY_CHOICES, "residential")
    weight_kn: float | None = number(
        "Seismic weight", "W_i", kN, 1, 1e7, None, blank="Computed", help="Replaces G and Q."
    )


class AuBuilding(Building):
    load_standard: str = choice(
        "Load combinations",
        {CURRENT: "AS/NZS 1170.0:2002", OF_1989: "AS 1170.1-1989, superseded"},
        CURRENT,
        group="Editions",
    )
    earthquake_edition: str = choice("Earthquake", _editions("AS 1170.4", "2024", "2007", "1993"), "2024")
    concrete_edition: str = choice("Concrete", _editions("AS 3600", "2018", "2001"), "2018")
    masonry_edition: str = choice("Masonry", _editions("AS 3700", "2018", "2001"), "2018")
    site: Site | None = group("Site", None, help="Needed only for earthquake forces.")
    storeys: list[WeighedStorey] = table(
        "Storeys", 0, MOST_STOREYS, help="From the bottom up. Needed only for earthquake forces."
    )


class Use(Inputs):
    """What the imposed load is, and so its ψ factors."""

    occupancy: str = choice(
        "Use", OCCUPANCY_CHOICES, "residential", help="Sets the ψ factors, unless they are entered."
    )
    psi_s: float | None = number("Short-term factor", "ψ_s", ONE, 0, 1, None, blank="By use")
    psi_l: float | None = number("Long-term factor", "ψ_l", ONE, 0, 1, None, blank="By use")
    psi_c: float | None = number("Combination factor", "ψ_c", ONE, 0, 1, None, blank="By use")

    @property
    def factors(self) -> Occupancy:
        usual = OCCUPANCIES[self.occupancy]
        return replace(
            usual,
            short_term=usual.short_term if self.psi_s is None else self.psi_s,
            long_term=usual.long_term if self.psi_l is None else self.psi_l,
            combination=usual.combination if self.psi_c is None else self.psi_c,
        )


REGION = Region("au", "Australia", AuBuilding)
