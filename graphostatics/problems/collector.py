"""Keeping Python's cycle collector out of a long construction."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# With fewer new objects than this, one search through them costs nothing worth saving.
_MANY = 50_000


@contextmanager
def collector_paused() -> Iterator[None]:
    """A record only grows and has no cycles, yet searching it would take half of the time."""
    if not gc.isenabled():
        yield
        return
    gc.collect(1)
    gc.disable()
    try:
        yield
    finally:
        # Thawing puts the record straight into the oldest generation, which spares it two more
        # searches. It would also thaw what the caller has frozen, so then it is left alone.
        if gc.get_count()[0] > _MANY and not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()
        gc.enable()
