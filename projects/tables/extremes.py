"""Max and Min rows, whose forces do not act together."""

from collections.abc import Iterator, Sequence

from .kinds import EXTREMES
from .records import ForceRow


def concurrent_rows(rows: Sequence[ForceRow]) -> list[ForceRow]:
    """Replaces each case's Max and Min rows by its largest shears and moments with each extreme of N.

    The shears and moments are magnitudes, from all the case's Max and Min rows, however many there are.
    """
    groups: dict[tuple[str, ...], list[ForceRow]] = {}
    for row in rows:
        if row.step in EXTREMES:
            groups.setdefault(_key(row), []).append(row)
    result: list[ForceRow] = []
    for row in rows:
        if row.step not in EXTREMES:
            result.append(row)
        elif group := groups.pop(_key(row), None):
            result += _corners(group)
    return result


def _key(row: ForceRow) -> tuple[str, ...]:
    return row.wall, row.storey, row.name, row.kind, row.location


def _corners(group: list[ForceRow]) -> Iterator[ForceRow]:
    most, least = max(group, key=lambda row: row.n_kn), min(group, key=lambda row: row.n_kn)
    largest = most._replace(
        step="most N",
        v_kn=max(abs(row.v_kn) for row in group),
        m_knm=max(abs(row.m_knm) for row in group),
        v_out_kn=max(abs(row.v_out_kn) for row in group),
        m_out_knm=max(abs(row.m_out_knm) for row in group),
    )
    yield largest
    if len(group) > 1:
        other = least if least is not most else group[1]
        yield largest._replace(step="least N", row=other.row, n_kn=other.n_kn)
