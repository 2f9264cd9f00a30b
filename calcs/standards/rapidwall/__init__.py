"""The Rapidwall Engineering Design Guidelines: a manufacturer's rules, from tests on its 120 mm panel."""

from calcs.sheet import Provenance, Source

GUIDE = "Rapidwall guide"
TITLE = (
    "Rapidwall Engineering Design Guidelines, from the tests of 2002: manufacturer guidance, not a Standard"
)
WRITTEN_TO = "AS 1170.1-1989, AS 1170.4-1993 and AS 3600-2001"


def printed_in(clause: str) -> Source:
    return Source(GUIDE, clause, Provenance.PUBLISHED)
