"""One job for each of many files: on all cores, with progress, and on past any that fails."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import click

Result = TypeVar("Result")

MOST_WORKERS = 61  # The limit of Windows.


def on_all_cores(
    job: Callable[[Path], Result],
    files: Sequence[Path],
    broken: Callable[[Path, Exception], Result],
) -> list[Result]:
    """The results, in the order of the files. ``broken`` gives that of a job which raised."""
    from concurrent.futures import ProcessPoolExecutor, as_completed

    results: dict[Path, Result] = {}
    pool = ProcessPoolExecutor(min(cores(), len(files), MOST_WORKERS), initializer=_stay_calm)
    progress = click.progressbar(
        files, label="Drawing", show_pos=True, file=sys.stderr, hidden=not sys.stderr.isatty()
    )
    try:
        futures = {pool.submit(job, file): file for file in files}
        with progress:
            for future in as_completed(futures):
                file = futures[future]
                try:
                    results[file] = future.result()
                except Exception as error:
                    results[file] = broken(file, error)
                progress.update(1)
    finally:
        pool.shutdown(cancel_futures=True)
    return [results[file] for file in files]


def cores() -> int:
    """Those that this process may use, which in a container are not all that there are."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _stay_calm() -> None:
    """On Ctrl-C a worker finishes its file, and the main process gives out no more."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
