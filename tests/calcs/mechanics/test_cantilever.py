from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.mechanics import cantilever


def test_statics():
    """10 kN at 3 m and 20 kN at 7 m: 170 kNm at the base, and 80 kNm at 3 m."""
    assert list(cantilever.storey_shears([10, 20])) == [30, 20]
    assert list(cantilever.storey_moments([3, 7], [10, 20])) == [170, 80]


@given(st.lists(st.tuples(st.floats(2, 6), st.floats(1, 500)), min_size=1, max_size=12), st.floats(0, 1))
def test_deflection_is_the_sum_of_the_point_load_formulas(storeys, share):
    levels, forces = list(accumulate(height for height, _ in storeys)), [force for _, force in storeys]
    x = share * levels[-1]
    expected = sum(
        f * min(x, a) ** 2 * (3 * max(x, a) - min(x, a)) / 6e6 for f, a in zip(forces, levels, strict=True)
    )
    moments = [*cantilever.storey_moments(levels, forces), 0]
    assert cantilever.deflections(levels, moments, 1e6, x)[0] == pytest.approx(expected, abs=1e-12)


def test_each_storey_bends_with_its_own_rigidity():
    """3 kN at 6 m. By virtual work the tip moves 3 × ((6³ − 2³)/(3 × 100) + 2³/(3 × 10)) = 2.88.

    The floor at 4 m moves 3 × 4² × (3 × 6 − 4)/(6 × 100) = 1.12, whatever stands above it.
    """
    assert cantilever.deflections([4, 6], [18, 6, 0], [100, 10], [4, 6]) == pytest.approx([1.12, 2.88])
