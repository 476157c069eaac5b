"""The program as a process: too much input, and output that has nowhere to go."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from graphostatics import examples

resource = pytest.importorskip("resource", reason="the caps need a POSIX system")

BEAM = 'kind = "beam"\nlength = 30000\n'
TOO_MUCH = {
    "larger than the limit of 10 MB": lambda: BEAM + "#" * 10_000_000,
    "at most 20,001 entries": lambda: f"{BEAM}supports = {list(range(20_002))}",
    "at most 20,000 entries": lambda: (
        f'kind = "equations"\nrhs = [1]\nbands = {[[1, 4, 1]] * 20_001}'
    ),
    "nested too deeply": lambda: BEAM + "supports = " + "[" * 100_000,
    "too deeply": lambda: BEAM + "a" + ".a" * 100_000 + " = 1",
    "too many digits": lambda: BEAM + "EI = " + "9" * 100_000,
    "is not a number": lambda: BEAM + 'supports = [0]\nEI = "' + "1 " * 500_000 + '"',
    "more": lambda: f"{BEAM}supports = {['x'] * 20_000}",
}


def capped(*words, file_size=resource.RLIM_INFINITY, **options):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))

    options = {"stdout": subprocess.PIPE, **options}
    command = [sys.executable, "-B", "-m", "graphostatics", *map(str, words)]
    done = subprocess.run(command, stderr=subprocess.PIPE, preexec_fn=cap, check=False, **options)
    assert b"Traceback" not in done.stderr
    return done


@pytest.fixture
def model(tmp_path):
    path = tmp_path / "m.toml"
    path.write_text(examples.text("three-spans").replace("Three", "Τρία"), encoding="utf-8")
    return path


@pytest.mark.parametrize("cause", TOO_MUCH)
def test_too_much_is_refused_briefly(model, cause):
    model.write_text(TOO_MUCH[cause](), encoding="utf-8")
    done = capped("solve", model)
    assert (done.returncode, done.stdout) == (2, b"")
    assert cause.encode() in done.stderr
    assert len(done.stderr) < 10_000


def test_a_png_too_large_for_memory(model):
    done = capped("draw", model, "-o", model.with_suffix(".png"), "--dpi", 5000)
    assert (done.returncode, b"pixels" in done.stderr) == (2, True)


def test_a_disk_that_fills_up_leaves_the_old_plate(model):
    plate = model.with_suffix(".svg")
    plate.write_text("earlier work")
    done = capped("draw", model, "-o", plate, file_size=5000)
    assert (done.returncode, b"cannot be written" in done.stderr) == (2, True)
    assert plate.read_text() == "earlier work"
    assert sorted(model.parent.iterdir()) == [plate, model]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_standard_output_on_a_full_disk(model):
    with Path("/dev/full").open("w") as full:
        assert capped("solve", model, stdout=full).returncode == 2


def test_a_closed_pipe_ends_quietly(model):
    reading, writing = os.pipe()
    os.close(reading)
    done = capped("solve", model, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp437"])
def test_a_console_without_greek(model, encoding):
    done = capped("solve", model, env=os.environ | {"PYTHONIOENCODING": encoding})
    assert done.returncode == 0
    assert b"-50.53" in done.stdout
