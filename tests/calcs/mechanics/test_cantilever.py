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
