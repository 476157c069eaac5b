import pytest

from graphostatics.plate import Box

FRAME = Box(10, 10, 200, 100)


@pytest.mark.parametrize("far", [-50, -1e9, -3e17])
def test_a_line_from_far_away_is_cut_at_the_frame(far):
    start, end = FRAME.clip((far, 40), (90, 40))
    assert (*start, *end) == pytest.approx((10, 40, 90, 40))


def test_a_line_that_passes_by_is_not_drawn():
    assert FRAME.clip((0, 15), (15, 0)) is None
