"""The kinds of field in a script file, and models that know where each key is written."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    PlainValidator,
    PrivateAttr,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)

from nlu.expression import Expression, ExpressionError
from office.problems import Problem, Source, did_you_mean, quoted
from office.yaml_file import YamlMap

VALUE_TYPES = ("number", "day", "time", "person", "yes_no", "phone", "recording")
_MOST_CHOICES = 60  # in a phrase; counting it takes their cube
_SCALAR = {"type": ["string", "number", "boolean"]}
_FIXES = {
    "missing": "is missing; add it",
    "list_type": "must be a list; start each item with a dash",
    "dict_type": "must be a mapping; write name: value",
    "model_type": "must be a mapping; write key: value",
    "string_type": "must be text; put it in quotes if it starts with { or [",
    "bool_parsing": "must be yes or no",
    "bool_type": "must be yes or no",
    "string_too_short": "is empty; fill it in",
}


def _expression(text: object) -> Expression:
    if not isinstance(text, str):
        raise ValueError("must be one expression, such as matches > 1")
    try:
        return Expression(text)
    except ExpressionError as error:
        raise ValueError(f"{quoted(text)} is a bad expression: {error}") from None


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _few_choices(phrases: list[str]) -> list[str]:
    for phrase in phrases:
        if phrase.count("|") > _MOST_CHOICES:
            raise ValueError(f"{quoted(phrase)} has over {_MOST_CHOICES} choices; divide it")
    return phrases


def _value_type(value: object) -> str | dict[str, list[str]]:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        value = {item: [] for item in value}
    if isinstance(value, dict) and value:
        choices = {name: _listed(words or []) for name, words in value.items()}
        if all(
            isinstance(w, list) and all(isinstance(x, str) for x in w) for w in choices.values()
        ):
            return {name: list(words) or [name] for name, words in choices.items()}  # type: ignore[call-overload]
    if isinstance(value, str) and value in VALUE_TYPES:
        return value
    raise ValueError(
        f"{quoted(value)} is no type of value; write {', '.join(VALUE_TYPES)} or a list of choices."
        + did_you_mean(str(value), VALUE_TYPES)
    )


Text = Annotated[str, Field(min_length=1, max_length=2000), WithJsonSchema(_SCALAR)]
Texts = Annotated[
    list[Text],
    BeforeValidator(_listed),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]}),
]
Phrases = Annotated[Texts, AfterValidator(_few_choices)]
Flag = Annotated[bool, WithJsonSchema({"enum": [True, False, "yes", "no"]})]
Condition = Annotated[Expression, PlainValidator(_expression), WithJsonSchema(_SCALAR)]
ValueType = Annotated[
    str | dict[str, list[str]],
    PlainValidator(_value_type),
    WithJsonSchema({"anyOf": [{"enum": list(VALUE_TYPES)}, {"type": ["array", "object"]}]}),
]


class Located(BaseModel):
    """Validated with a list of problems as context, a bad key is reported there and left out."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)
    never: ClassVar[str] = "turns < 0"  # stands for a condition that could not be read
    _source: Source = PrivateAttr(Source())
    _lines: dict[str, int] = PrivateAttr(default_factory=dict)

    @property
    def source(self) -> Source:
        """Where this is written."""
        return self._source

    def source_of(self, key: str) -> Source:
        """Where one of its keys is written."""
        return Source(self._source.file, self._lines.get(key, self._source.line))

    def at(self, source: Source) -> Self:
        """Give a place to something that was not read from YAML."""
        self._source = source
        return self

    @model_validator(mode="wrap")
    @classmethod
    def _locate(
        cls, data: Any, read: ModelWrapValidatorHandler[Self], info: ValidationInfo
    ) -> Self:
        if not isinstance(data, YamlMap) or info.context is None:
            return read(data)
        problems: list[Problem] = info.context
        known = {field.alias or name for name, field in cls.model_fields.items()}
        for key in data.keys() - known:
            hint = did_you_mean(key, known) or f" The keys are {', '.join(sorted(known))}."
            problems.append(Problem(data.source_of(key), f"unknown key {quoted(key)}.{hint}"))
        usable = {key: value for key, value in data.items() if key in known and value is not None}
        try:
            model = read(usable)
        except ValidationError as error:
            model = cls._salvage(data, usable, error, read, problems)
        model._source, model._lines = data.source, data.lines
        return model

    @classmethod
    def _salvage(
        cls,
        data: YamlMap,
        usable: dict[str, Any],
        error: ValidationError,
        read: ModelWrapValidatorHandler[Self],
        problems: list[Problem],
    ) -> Self:
        for fault in error.errors():
            key = str(fault["loc"][0])
            fix = _FIXES.get(fault["type"]) or fault["msg"].removeprefix("Value error, ")
            if fault["type"] == "model_type" and len(fault["loc"]) > 1:
                fix = "holds an item that is not a mapping; write each as key: value"
            fix = fix.removeprefix("Input ") + ("" if fix.endswith((".", "?")) else ".")
            problems.append(Problem(data.source_of(key), f"{key} {fix}"))
            usable.pop(key, None)
            if key in ("when", "enter"):
                usable[key] = cls.never
        for name, field in cls.model_fields.items():
            if field.is_required() and name not in usable:
                usable[name] = "?"
        return read(usable)
