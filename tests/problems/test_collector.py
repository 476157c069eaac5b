import gc

import pytest

import graphostatics as gs


@pytest.mark.parametrize("running", [True, False])
def test_solving_leaves_the_collector_as_it_was_even_when_it_fails(running):
    (gc.enable if running else gc.disable)()
    try:
        with pytest.raises(gs.ModelError):
            gs.Beam(length=1, supports=[0]).solve()
        assert gc.isenabled() == running
    finally:
        gc.enable()


def test_a_long_construction_does_not_thaw_what_the_caller_froze():
    beam = gs.Beam(length=800, supports=range(801))
    gc.freeze()
    try:
        beam.solve()
        assert gc.get_freeze_count() > 0
    finally:
        gc.unfreeze()
