import json
import tomllib

import jsonschema
import pytest

from graphostatics import examples
from graphostatics.files.schema import schema


@pytest.fixture(scope="module")
def editor():
    jsonschema.Draft202012Validator.check_schema(schema())
    return jsonschema.Draft202012Validator(schema())


@pytest.mark.parametrize("name", examples.titles())
def test_an_editor_accepts_every_example(editor, name):
    assert [error.message for error in editor.iter_errors(tomllib.loads(examples.text(name)))] == []


@pytest.mark.parametrize(
    "change", [{"suports": [0]}, {"kind": "boat"}, {"supports": [{"x": 0, "type": "glued"}]}]
)
def test_an_editor_objects_to_a_wrong_key_or_word(editor, change):
    assert not editor.is_valid({"kind": "beam", "length": 4, "supports": [0, 4]} | change)


def test_the_command_prints_it(run):
    assert json.loads(run("schema").out) == schema()
