"""The site's hazard, and design coefficients at a given period."""

from dataclasses import dataclass
from functools import lru_cache

from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.plot import DEMAND, DOT, STRENGTH, Plot
from calcs.sheet.units import km, s
from calcs.standards import as_nzs1170_0
from calcs.standards.nzs1170_5 import spectrum
from calcs.standards.nzs1170_5.towns import CANTERBURY, TOWNS
from calcs.standards.nzs3101 import ductility

from ..regions.nz import Site

ELASTIC = Quantity("μ", 1, exact=True)
NOMINAL = Quantity("μ", 1.25, exact=True)


class Hazard:
    def __init__(self, site: Site) -> None:
        self.site = site
        town = TOWNS.get(site.town or "")
        self.z = site.optional("hazard_factor") or Quantity("Z", TOWNS[site.town or ""].hazard_factor)
        self.distance = site.optional("fault_distance_km")
        if self.distance is None and town and town.fault_distance_km is not None:
            self.distance = Quantity("D", town.fault_distance_km, km)
        self.return_period = as_nzs1170_0.return_period(site.importance_level, site.design_life_years)
        self.r = spectrum.return_factor(self.return_period)

    def ordinate(self, period: Quantity) -> "Ordinate":
        t = spectrum.static_period(period)
        shape = spectrum.spectral_shape(self.site.subsoil_class, t)
        greatest = spectrum.greatest_near_fault_factor(t)
        near = spectrum.near_fault_factor(greatest, self.distance, self.return_period)
        return Ordinate(t, shape, greatest, near, spectrum.elastic_spectrum(shape, self.z, self.r, near))

    def coefficient(self, ordinate: "Ordinate", mu: Quantity) -> "Coefficient":
        sp = spectrum.performance_factor(mu)
        k_mu = spectrum.inelastic_factor(self.site.subsoil_class, mu, ordinate.period)
        return Coefficient(mu, sp, k_mu, spectrum.design_coefficient(ordinate.c, sp, k_mu, self.z, self.r))


@dataclass(frozen=True)
class Ordinate:
    period: Step
    shape: Step
    greatest_near_fault: Step
    near_fault: Step
    c: Step


@dataclass(frozen=True)
class Coefficient:
    mu: Quantity
    sp: Step
    k_mu: Step
    cd: Step


@dataclass(frozen=True)
class Coefficients:
    elastic: Coefficient
    nominal: Coefficient
    design: Coefficient

    @property
    def ceiling(self) -> Step:
        return ductility.nominal_ceiling(self.nominal.cd.named("C_{d,nom}"), self.design.cd)


def design_coefficients(sheet: Sheet, site: Site, period: Quantity, mu: Quantity) -> Coefficients:
    hazard = Hazard(site)
    _describe_site(sheet, hazard)
    ordinate = hazard.ordinate(period)
    sheet.show(ordinate.period)
    sheet.show(ordinate.shape, "Ch")
    if spectrum.is_near_fault(hazard.distance, hazard.return_period):
        sheet.show(ordinate.greatest_near_fault)
    sheet.show(ordinate.near_fault, "near_fault")
    sheet.show(ordinate.c, "C")
    found = Coefficients(*(hazard.coefficient(ordinate, each) for each in (ELASTIC, NOMINAL, mu)))
    sheet.prose("A wall that can yield is designed for less than the elastic force.", spectrum.SP_BY_FORMULA)
    sheet.show(found.design.sp, "Sp")
    sheet.show(found.design.k_mu, "k_mu")
    sheet.show(found.design.cd, "Cd")
    sheet.report("Cd_elastic", found.elastic.cd)
    return found


def _describe_site(sheet: Sheet, hazard: Hazard) -> None:
    site, town = hazard.site, TOWNS.get(hazard.site.town or "")
    fault = f", {hazard.distance.stated} from a major fault" if hazard.distance else ""
    place = f" in {site.town}" if town else ""
    sheet.prose(
        f"The site{place} has a hazard factor {hazard.z.stated} and class {site.subsoil_class} ground{fault}."
    )
    if site.town in CANTERBURY and hazard.z < 0.3:
        reason = f"⟦Z⟧ is at least 0.3 throughout Christchurch City, Selwyn and Waimakariri, and so in {site.town}."
        sheet.incomplete("hazard-factor", "Hazard factor", reason)
    elif town and hazard.z < town.hazard_factor:
        sheet.warn(f"The hazard factor entered is below the {town.hazard_factor:g} listed for {site.town}.")
    listed = town.fault_distance_km if town else None
    if listed is not None and hazard.distance and hazard.distance.to(km) > listed:
        sheet.warn(
            f"The fault distance entered is more than the least listed for {site.town}, {listed:g} km."
        )
    sheet.show(hazard.return_period, "return_period")
    sheet.show(hazard.r, "R")
    sheet.report("Z", hazard.z)
    if as_nzs1170_0.needs_special_study(site.importance_level, site.design_life_years):
        sheet.incomplete(
            "return-period",
            "Return period",
            "Importance level 4 with this design life needs a special study. The 2500 years used is a lower bound.",
            hazard.return_period.source,
        )
    if hazard.z * hazard.r < 0.13:
        sheet.warn(
            "⟦ZR⟧ is below 0.13, the least hazard factor before Amendment 1. Confirm that it may be used."
        )


def spectrum_figure(site: Site, period: Quantity, coefficient: Coefficient) -> str:
    t = period.to(s)
    plot = Plot("Period (s)", "Coefficient", width=400, height=165)
    elastic, design = _curves(site, coefficient.mu.value, max(3, int(t) + 1))
    plot.add("Elastic spectrum, C", STRENGTH, elastic)
    plot.add(f"Design spectrum, μ = {coefficient.mu.figure}", DEMAND, design)
    plot.add(f"Design point: {period.figure} s, {coefficient.cd.figure}", DOT, [(t, coefficient.cd.value)])
    return plot.svg()


@lru_cache(maxsize=64)
def _curves(site: Site, mu: float, last: int) -> tuple[list[tuple[float, float]], ...]:
    """Kept between calls, since the live preview redraws the same site at every keystroke."""
    hazard = Hazard(site)
    periods = [
        0,
        *(step / 20 for step in range(8, 30)),
        *(1.5 + (last - 1.5) * step / 15 for step in range(16)),
    ]
    ordinates = [(t, hazard.ordinate(Quantity("T", t, s))) for t in periods]
    return (
        [(t, ordinate.c.value) for t, ordinate in ordinates],
        [(t, hazard.coefficient(ordinate, Quantity("μ", mu)).cd.value) for t, ordinate in ordinates],
    )
