"""A project under the Eurocodes: its national parameters, site and storeys."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, kN, s, tonne
from calcs.standards import en1990

from ..base import LOAD_KINDS, MOST_STOREYS, Building, LoadCase, Region, Storey
from ..schema import Inputs, Problem, choice, flag, group, number, shared, table

CATEGORIES = {key: category.title for key, category in en1990.CATEGORIES.items()}
IMPOSED = {key: title for key, title in CATEGORIES.items() if key not in ("snow", "wind")}


class ActionFactors(Inputs):
    expression: str = choice(
        "Combination", {"6.10": "Eq. 6.10", "6.10ab": "The worse of 6.10a and b"}, "6.10"
    )
    gamma_g: float = number("Permanent, unfavourable", "γ_G", ONE, 1, 2, 1.35)
    gamma_g_favourable: float = number("Permanent, favourable", "γ_{G,inf}", ONE, 0.5, 1.2, 1)
    gamma_q: float = number("Variable", "γ_Q", ONE, 1, 2, 1.5)
    xi: float = number("Reduction in 6.10b", "ξ", ONE, 0.7, 1, 0.85)
    high_snow: bool = flag(
        "High or Nordic snow", False, help="Above 1000 m, or in Finland, Iceland, Norway or Sweden."
    )


class PsiFactors(Inputs):
    category: str = choice("Action", CATEGORIES)
    psi_0: float = number("Combination", "ψ_0", ONE, 0, 1)
    psi_1: float = number("Frequent", "ψ_1", ONE, 0, 1)
    psi_2: float = number("Quasi-permanent", "ψ_2", ONE, 0, 1)


class MaterialFactors(Inputs):
    alpha_cc: float = number("Long-term, compression", "α_cc", ONE, 0.7, 1, 0.85)
    alpha_ct: float = number("Long-term, tension", "α_ct", ONE, 0.7, 1, 1)
    gamma_c: float = number("Concrete", "γ_c", ONE, 1, 2, 1.5)
    gamma_s: float = number("Steel", "γ_s", ONE, 1, 1.5, 1.15)
    gamma_c_accidental: float = number("Concrete, accidental", "γ_{c,A}", ONE, 1, 2, 1.2)
    gamma_s_accidental: float = number("Steel, accidental", "γ_{s,A}", ONE, 1, 1.5, 1)


class Site(Inputs):
    agr_g: float = number(
        "Reference acceleration", "a_{gR}/g", ONE, 0.005, 1, help="On rock, as a fraction of g."
    )
    importance_class: int = choice("Importance class", {1: "I", 2: "II", 3: "III", 4: "IV"}, 2)
    ground_type: str = choice("Ground type", {key: key for key in ("A", "B", "C", "D", "E", "S1", "S2")})
    spectrum_type: int = choice(
        "Spectrum", {1: "Type 1", 2: "Type 2"}, 1, help="Type 2 suits magnitudes up to 5.5."
    )
    importance_factor: float | None = number(
        "Importance factor",
        "γ_I",
        ONE,
        0.5,
        2,
        None,
        help="This and the next four: blank for the recommended value.",
    )
    soil_factor: float | None = number("Soil factor", "S", ONE, 0.8, 2.5, None)
    tb_s: float | None = number("Start of the plateau", "T_B", s, 0.01, 0.5, None)
    tc_s: float | None = number("End of the plateau", "T_C", s, 0.1, 2, None)
    td_s: float | None = number("Start of constant displacement", "T_D", s, 0.5, 4, None)
    lower_bound_factor: float = number("Lower bound", "β", ONE, 0, 0.5, 0.2)


class MassStorey(Storey):
    dead_kn: float | None = number(
        "Permanent", "G", kN, 1, 1e7, None, help="The whole floor, with half of the walls above and below it."
    )
    live_kn: float | None = number("Imposed", "Q", kN, 0, 1e7, None)
    category: str = choice("Use", {key: title for key, title in CATEGORIES.items() if len(key) == 1}, "A")
    phi: float = number("Share present", "φ", ONE, 0.5, 1, 1, help="Below 1 only for categories A to C.")
    mass_t: float | None = number(
        "Mass", "m_i", tonne, 0.1, 1e6, None, blank="Computed", help="Replaces G and Q."
    )

    def problems(self) -> Iterator[Problem]:
        if self.phi < 1 and self.category not in ("A", "B", "C"):
            yield Problem(("phi",), "Must be 1 outside categories A to C.")


class EuBuilding(Building):
    action_factors: ActionFactors = group("Partial factors on actions", ActionFactors())
    material_factors: MaterialFactors = group("Factors on materials", MaterialFactors())
    psi_factors: list[PsiFactors] = table(
        "National ψ factors, where they differ from the recommended ones", 0, 11
    )
    site: Site | None = group("Site", None, help="Needed only for earthquake forces.")
    storeys: list[MassStorey] = table(
        "Storeys", 0, MOST_STOREYS, help="From the bottom up. Needed only for earthquake forces."
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from repeated_categories(self.psi_factors)


def repeated_categories(rows: list[PsiFactors]) -> Iterator[Problem]:
    for index, row in enumerate(rows):
        if any(row.category == earlier.category for earlier in rows[:index]):
            yield Problem(("psi_factors", index, "category"), "This action is listed twice.")


class WithPsi(Inputs):
    """The inputs of a method that uses ψ factors."""

    psi_factors: list[PsiFactors] = shared(EuBuilding, "psi_factors")

    def psi(self, category: str) -> en1990.Psi:
        national = (
            en1990.Psi(row.psi_0, row.psi_1, row.psi_2)
            for row in self.psi_factors
            if row.category == category
        )
        return next(national, self._recommended_psi(category))

    def _recommended_psi(self, category: str) -> en1990.Psi:
        return en1990.CATEGORIES[category].psi

    def problems(self) -> Iterator[Problem]:
        return repeated_categories(self.psi_factors)


class Loaded(WithPsi):
    """The inputs of a method whose load cases are combined to EN 1990."""

    action_factors: ActionFactors = shared(EuBuilding, "action_factors")

    def _recommended_psi(self, category: str) -> en1990.Psi:
        high = category == "snow" and self.action_factors.high_snow
        return en1990.HIGH_SNOW if high else super()._recommended_psi(category)


class EuLoadCase(LoadCase):
    category: str = choice("Category", IMPOSED, "A", help="Of an imposed case. It sets the ψ factors.")

    @property
    def kind_title(self) -> str:
        title = (
            LOAD_KINDS[self.kind].partition(", ")[0]
            if self.kind != "seismic_combination"
            else super().kind_title
        )
        return f"{title}, {self.category}" if self.kind == "imposed" else title


REGION = Region("eu", "Eurocodes", EuBuilding)
