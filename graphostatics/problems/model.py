"""What all models share: they are frozen, forgiving of spelling, and strict about meaning."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    ValidationError,
    field_validator,
    model_validator,
)
from pydantic_core import InitErrorDetails

from graphostatics.errors import Fault, ModelError
from graphostatics.problems import keys
from graphostatics.problems.quantities import ONE, SCOPE, Scope, is_sequence
from graphostatics.units import FORCES, LENGTHS, UnitSystem

if TYPE_CHECKING:
    from graphostatics.problems.solution import Solution

# The most spans, bars, loads or rows that one model may have.
MOST = 20_000


def _add_other_spellings(schema: dict[str, Any], part: type[Part]) -> None:
    properties = schema["properties"]
    for key in keys.spellings(tuple(part.model_fields)).values():
        properties.setdefault(key, properties.get(keys.OPPOSITES.get(key, ""), ONE))
    required = [key for key in schema.pop("required", []) if key not in keys.PRODUCTS]
    schema["required"] = required + (["kind"] if "kind" in properties else [])
    schema["description"] = schema.get("description", "").partition(">>>")[0].strip()
    if part.shorthand:
        schema["type"] = ["object", *_types(properties[part.shorthand])]


def _types(schema: dict[str, Any]) -> list[str]:
    found = schema.get("type") or [t for each in schema.get("anyOf", []) for t in _types(each)]
    return [found] if isinstance(found, str) else list(dict.fromkeys(found))


class Part(BaseModel):
    """A table of a model file. Its fields are the table's keys."""

    __slots__ = ("_typed",)
    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, json_schema_extra=_add_other_spellings
    )

    # The key that a bare value stands for, where one may be given in place of the table.
    shorthand: ClassVar[str | None] = None

    def __init__(self, /, **given: Any) -> None:
        try:
            super().__init__(**given)
        except ValidationError as error:
            raise ModelError(_without_echoes(keys.faults_of(error))) from None
        # "40 kN" can only become a number once the model's units are known.
        if any(isinstance(each, str) for value in given.values() for each in _flat(value)):
            object.__setattr__(self, "_typed", given)

    # Tells pydantic to validate nested parts itself, so that their faults are all collected.
    __init__.__pydantic_base_init__ = True  # type: ignore[attr-defined]

    def faults(self) -> Iterable[Fault]:
        """What is wrong between the keys, once each is right by itself."""
        return ()

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, given: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        if isinstance(given, Part):
            given = getattr(given, "_typed", given)
        elif cls.shorthand and not isinstance(given, Mapping):
            given = {cls.shorthand: given}
        if not isinstance(given, Mapping):
            return validate(given)

        scope = SCOPE.set(cls._scope(given))
        try:
            table, faults = keys.tidy(given, tuple(cls.model_fields))
            try:
                part = validate(table)
            except ValidationError as error:
                faults += keys.faults_of(error)
                faults += _behind(faults, table, validate)
            else:
                faults += _apart_from(faults, part.faults())
        finally:
            SCOPE.reset(scope)
        if faults:
            raise ValidationError.from_exception_data(cls.__name__, list(map(_details, faults)))
        return part

    @classmethod
    def _scope(cls, given: Mapping[Any, Any]) -> Scope:
        return SCOPE.get()


class Units(Part):
    """The units of bare numbers, and of the results."""

    length: str = "m"
    force: str = "kN"

    @field_validator("length", "force")
    @classmethod
    def _known(cls, typed: str, info: Any) -> str:
        choices = LENGTHS if info.field_name == "length" else FORCES
        for unit in choices:
            if unit.lower() == typed.strip().lower() and typed.strip() != "mN":
                return unit
        raise ValueError(f"{typed!r} is not one of {', '.join(choices)}")

    @property
    def system(self) -> UnitSystem:
        return UnitSystem(self.length, self.force)


class Model(Part):
    """A problem as its user states it."""

    kind: str
    title: str = ""
    units: Units = Units.model_construct()

    @abstractmethod
    def solve(self) -> Solution:
        """Make the construction."""

    @classmethod
    def _scope(cls, given: Mapping[Any, Any]) -> Scope:
        table = {str(key).strip().lower(): value for key, value in given.items()}
        try:
            system = Units.model_validate(table.get("units") or {}).system
        except ValidationError:
            system = UnitSystem()  # The fault is reported when the field itself is read.
        return Scope(system, table.get("e"))


def _behind(
    found: list[Fault], table: dict[str, Any], validate: Callable[[Any], Part]
) -> list[Fault]:
    """The faults between the keys that are sound, so that one reading reports them all."""
    spoilt = {fault.key[0] for fault in found if fault.key}
    try:
        rest = validate({key: value for key, value in table.items() if key not in spoilt})
    except ValidationError:
        return []
    return _apart_from(found, rest.faults())


def _apart_from(found: list[Fault], more: Iterable[Fault]) -> list[Fault]:
    """After other faults, only those of single entries are sure not to be mere consequences."""
    spoilt = {fault.key[0] for fault in found if fault.key}
    return [f for f in more if not found or (len(f.key) > 1 and f.key[0] not in spoilt)]


def _flat(value: Any) -> Iterable[Any]:
    return value if is_sequence(value) else [value]


def _details(fault: Fault) -> InitErrorDetails:
    return InitErrorDetails(
        type="value_error", loc=fault.key, input=None, ctx={"error": ValueError(fault.cause)}
    )


def _without_echoes(faults: list[Fault]) -> list[Fault]:
    """Drop complaints that only follow from others, such as a key missing because misspelt."""
    meant = {(fault.key[:-1], fault.cause.rpartition(" ")[2]) for fault in faults}
    parents = {fault.key[:depth] for fault in faults for depth in range(len(fault.key))}
    return [
        fault
        for fault in faults
        if not (fault.cause == "is missing" and (fault.key[:-1], f"{fault.key[-1]}?") in meant)
        and not (fault.cause.startswith("needs at least") and fault.key in parents)
    ]
