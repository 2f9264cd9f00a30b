"""Every method and region. A new one needs a line here."""

from . import concrete_wall_nz, masonry, rapidwall, sandwich, seismic
from .regions import au, eu, nz

METHODS = {
    method.key: method
    for method in (
        concrete_wall_nz.METHOD,
        *rapidwall.METHODS,
        *masonry.METHODS,
        *sandwich.METHODS,
        *seismic.METHODS,
    )
}
REGIONS = {region.key: region for region in (nz.REGION, au.REGION, eu.REGION)}
