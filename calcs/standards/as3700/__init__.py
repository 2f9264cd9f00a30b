"""AS 3700, masonry structures, in its editions of 2001 and 2018. Clause numbers are those of 2018."""

from calcs.sheet import Provenance, Source

STANDARD = "AS 3700"
TITLES = {"2018": "AS 3700:2018: masonry structures", "2001": "AS 3700-2001 (superseded): masonry structures"}
SAME_IN_2001 = Source(
    STANDARD,
    "edition of 2001",
    Provenance.UNCONFIRMED,
    "a rule that is known only from the edition of 2018 is taken to be the same in that of 2001.",
)
