"""Every method and region. A new one needs a line here."""

from . import concrete_wall_nz
from .regions import nz

METHODS = {method.key: method for method in (concrete_wall_nz.METHOD,)}
REGIONS = {region.key: region for region in (nz.REGION,)}
