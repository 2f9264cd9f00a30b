"""What an engineer should know about forces that were read without fault."""

import re
from collections.abc import Iterable, Iterator, Sequence

from .kinds import EXTREMES
from .records import ForceRow, listed

_ENVELOPE = re.compile(r"(?i)(?<![a-z])env|envel|envol|invilup|umh[üu]ll|(?<![a-z])bao(?![a-z])")


def cautions(rows: Sequence[ForceRow], modal: Iterable[str], compression: str) -> Iterator[str]:
    names = dict.fromkeys(row.name for row in rows)
    if envelopes := [name for name in names if _ENVELOPE.search(name)]:
        yield (
            f"Named like an envelope: {listed(envelopes)}. An envelope mixes the forces of different "
            "combinations, so import those combinations instead if you can."
        )
    extreme = dict.fromkeys(row.name for row in rows if row.step in EXTREMES)
    if others := [name for name in extreme if not _ENVELOPE.search(name)]:
        yield (
            f"The Max and Min rows of {listed(others)} hold forces that do not act together. "
            "If one of these cases is an envelope, it also mixes different combinations."
        )
    if found := [name for name in modal if name in names]:
        yield f"Modal cases have an arbitrary scale and are not design forces: {listed(found)}."

    keys = {row[1:7] for row in rows}
    if repeats := len(rows) - len(keys):
        yield f"Rows that repeat the wall, storey, case, step and location of another: {repeats:,}. All are kept."
    opposite = dict(zip(EXTREMES, reversed(EXTREMES), strict=True))
    if lone := [
        row.name
        for row in rows
        if row.step in opposite and (*row[1:5], opposite[row.step], row[6]) not in keys
    ]:
        yield f"A Max row has no Min row, or a Min no Max, in {listed(lone)}. The worst forces may be missing."

    # Lateral cases alone are in tension half the time.
    gravity = [row.n_kn for row in rows if row.kind in ("permanent", "combination") and not row.step]
    axial = gravity or [row.n_kn for row in rows]
    if sum(n < 0 for n in axial) > 0.75 * len(axial):
        yield f"Most rows are in tension. Check that compression really is {compression} in this table."
