"""NZS 3101:2006 with Amendment 3: concrete walls loaded in their plane."""

from typing import Literal

STANDARD = "NZS 3101"

Detailing = Literal["nominal", "limited", "ductile"]
