"""The JSON Schema of model files, from which editors complete and explain keys."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import models_json_schema

from graphostatics.problems import KINDS, model_class


def schema() -> dict[str, Any]:
    """One schema for all kinds. It gives the usual spelling; the reader forgives more."""
    classes = {kind: model_class(kind) for kind in KINDS}
    references, shared = models_json_schema([(each, "validation") for each in classes.values()])
    for each in classes.values():
        shared["$defs"][each.__name__]["properties"]["$schema"] = {"type": "string"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A graphostatics model",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": list(KINDS)}},
        "allOf": [
            {
                "if": {"properties": {"kind": {"const": kind}}, "required": ["kind"]},
                "then": references[each, "validation"],
            }
            for kind, each in classes.items()
        ],
        **shared,
    }
