"""However a model is spoilt, the outcome is a model, a result, or our own error."""

import json
import tomllib
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import graphostatics as gs
from graphostatics import examples

NAMES = list(examples.titles())
SEEDED = settings(
    derandomize=True, database=None, deadline=None, max_examples=400,
    suppress_health_check=list(HealthCheck),
)  # fmt: skip
SCRAPS = [*(bytes([code]) for code in b"[]{}=,.\"'#\n\\-e0\x00\xff\xe4"), b"nan", b"1e999", b""]
ODD_VALUES = [
    0, -1, 1, 0.5, 1e-25, 1e25, -1e25, 10**400, True, None, "", "x", "1 kN", "3 m", [], [0], [1, 1],
    [[0, 0]], {}, {"x": 1},
]  # fmt: skip


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("mangled")


@SEEDED
@given(name=st.sampled_from(NAMES), data=st.data())
def test_mangled_bytes(folder, name, data):
    content = bytearray(examples.text(name).encode(data.draw(st.sampled_from(["utf-8", "utf-16"]))))
    for _ in range(data.draw(st.integers(1, 4))):
        at = data.draw(st.integers(0, len(content)))
        content[at : at + data.draw(st.integers(0, 3))] = data.draw(st.sampled_from(SCRAPS))
    (folder / "m.toml").write_bytes(content)
    try:
        assert gs.load(folder / "m.toml").kind
    except gs.ModelError as error:
        assert str(error).startswith(str(folder))


def slots(value):
    keys = (
        value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    )
    for key in keys:
        yield value, key
        yield from slots(value[key])


@SEEDED
@given(name=st.sampled_from(NAMES), data=st.data())
def test_odd_values(folder, name, data):
    table = tomllib.loads(examples.text(name))
    holder, key = data.draw(st.sampled_from(list(slots(table))))
    holder[key] = data.draw(st.sampled_from(ODD_VALUES))
    (folder / "m.json").write_text(json.dumps(table))
    with suppress(gs.GraphostaticsError):
        result = gs.load(folder / "m.json").solve().to_dict()
        assert "NaN" not in json.dumps(result)
