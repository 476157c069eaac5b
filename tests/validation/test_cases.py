"""Reference models. Each answer names its source: a book, or algebra in 60 digits."""

import json
from pathlib import Path

import pytest

CASES = sorted((Path(__file__).parent / "cases").rglob("*.expected.json"))


def leaves(expected, found, key=""):
    if isinstance(expected, dict):
        for name, value in expected.items():
            yield from leaves(value, found[name], name)
    elif isinstance(expected, list):
        for value, other in zip(expected, found, strict=True):
            yield from leaves(value, other, key)
    else:
        yield key, expected, found


@pytest.mark.parametrize("file", CASES, ids=lambda file: f"{file.parent.name}/{file.name[:-14]}")
def test_case(file, run, monkeypatch):
    case = json.loads(file.read_text(encoding="utf-8"))
    monkeypatch.chdir(file.parent)
    model = file.name.replace(".expected.json", ".toml")
    outcome = run(*case.get("run", ["solve", model, "--json"]))

    assert outcome.status == case.get("exit", 0), outcome.err
    said = (outcome.out + outcome.err).replace(model, "").lower()
    assert [word for word in case.get("says", []) if word.lower() not in said] == []
    if "expect" not in case:
        return
    found = list(leaves(case["expect"], json.loads(outcome.out)))
    numbers = [leaf for leaf in found if type(leaf[1]) in (int, float)]
    sizes = {}
    for key, expected, _ in numbers:
        sizes[key] = max(sizes.get(key, 0), abs(expected))
    for key, expected, value in found:
        if type(expected) in (int, float):
            assert abs(value - expected) <= case["tolerance"] * (sizes[key] or 1), key
        else:
            assert value == expected, key
