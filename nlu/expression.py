"""The expression language of conditions.

Python's parser reads the text, and only the few forms below are turned into functions: nothing is
evaluated as Python. An expression cannot call, index, loop or fail.
"""

import ast
import operator
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

MAX_LENGTH = 500

_CONSTANTS = {"true": True, "false": False, "none": None}
_ORDERS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_NESTING = ("(", "[", "{", "not", "if", "lambda", ".", *"+-*/%~&|^@", "<<", ">>")
_FORMS = "use names, 'text', numbers, [lists], ==, !=, <, >, in, and, or, not, + and -"


@dataclass(frozen=True, slots=True)
class Record:
    """A value with fields, such as a person or a day. It equals each of its `names`."""

    text: str
    gloss: str = ""
    names: tuple[str, ...] = ()
    fields: Mapping[str, "Value"] = field(default_factory=dict)
    readings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


Value: TypeAlias = Record | str | int | bool | None
LookUp: TypeAlias = Callable[[str], Value]
_Function: TypeAlias = Callable[[LookUp], Any]


class ExpressionError(ValueError):
    """The text is not an expression. The message says what to write instead."""


class Expression:
    """A parsed expression.

    `paths` are the variables that it reads. `symbols` pairs each bare word that it compares
    (`act == transfer`) with the path that it is compared to; such a word may be a variable too.
    """

    def __init__(self, text: str) -> None:
        self.text = text
        self.paths: list[tuple[str, ...]] = []
        self.symbols: list[tuple[tuple[str, ...], str]] = []
        self.tree = _parse(text)
        self.evaluate: Callable[[LookUp], Value] = self._compile(self.tree)
        self.variables = frozenset(path[0] for path in self.paths)

    def __repr__(self) -> str:
        return f"Expression({self.text!r})"

    def __str__(self) -> str:
        return self.text

    def reads(self, name: str) -> bool:
        """Whether the expression depends on this variable."""
        return name in self.variables

    def _compile(self, node: ast.expr) -> _Function:
        match node:
            case ast.Constant(value=str() | int() | None as value):
                return lambda _: value
            case ast.Name(id=name) if name in _CONSTANTS:
                return lambda _: _CONSTANTS[name]
            case ast.Name() | ast.Attribute() if path := _path(node):
                self.paths.append(path)
                first = path[0]
                return (lambda up: follow(up, path)) if path[1:] else (lambda up: up(first))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self._compile(operand)
                return lambda look_up: not inner(look_up)
            case ast.BoolOp(op=op, values=values):
                return _either_or_both([self._compile(v) for v in values], isinstance(op, ast.Or))
            case ast.BinOp(op=ast.Add() | ast.Sub() as op):
                left, right = self._compile(node.left), self._compile(node.right)
                sign = 1 if isinstance(op, ast.Add) else -1
                return lambda up: (number(left(up)) or 0) + sign * (number(right(up)) or 0)
            case ast.Compare(left=first, ops=ops, comparators=rest):
                pairs = zip([first, *rest], ops, rest, strict=False)
                return _either_or_both([self._compare(*pair) for pair in pairs], False)
        raise ExpressionError(f'"{ast.unparse(node)}" is not allowed; {_FORMS}.')

    def _compare(self, left_node: ast.expr, op: ast.cmpop, right_node: ast.expr) -> _Function:
        left = self._compile(left_node)
        if type(op) in _ORDERS:
            right, order = self._compile(right_node), _ORDERS[type(op)]
            return lambda look_up: _ordered(order, left(look_up), right(look_up))
        if isinstance(op, ast.Eq | ast.NotEq):
            choices = [right_node]
        elif isinstance(op, ast.In | ast.NotIn) and isinstance(right_node, ast.List | ast.Tuple):
            choices = right_node.elts
        else:
            raise ExpressionError("write == to compare, or a list in brackets after in: [a, b].")
        path, wanted = _path(left_node), isinstance(op, ast.Eq | ast.In)
        tests = [self._equals(path, choice) for choice in choices]
        words = [choice.id for choice in choices if isinstance(choice, ast.Name)]
        if len(path) == 1 and path[0] in _SYMBOLIC and len(words) == len(choices):
            name, allowed = path[0], tuple(_CONSTANTS.get(word, word) for word in words)
            return lambda look_up: (look_up(name) in allowed) == wanted

        def compare(look_up: LookUp) -> bool:
            value = left(look_up)
            return any(test(value, look_up) for test in tests) == wanted

        return compare

    def _equals(self, path: tuple[str, ...], node: ast.expr) -> Callable[[Value, LookUp], bool]:
        if isinstance(node, ast.Name) and node.id not in _CONSTANTS:
            word = node.id
            self.symbols.append((path, word))
            return lambda value, look_up: _is_word(value, word, path, look_up)
        other = self._compile(node)
        return lambda value, look_up: same(value, other(look_up))


# These always hold a bare word, so a variable of the same name is never meant.
_SYMBOLIC = frozenset(
    "absence act answer asked awaiting divider event focus line next after_next next_role noun "
    "previous query read_back request role sought topic word".split()
)


def _is_word(value: Value, word: str, path: tuple[str, ...], look_up: LookUp) -> bool:
    if value is None or (path and path[0] in _SYMBOLIC):
        return value == word
    if isinstance(value, bool) and word in ("yes", "no"):
        return value == (word == "yes")
    return same(value, word) or same(value, look_up(word))


def follow(look_up: LookUp, path: tuple[str, ...]) -> Value:
    """The value of `a.b.c`, or None where the path runs out."""
    value = look_up(path[0])
    for name in path[1:]:
        value = value.fields.get(name) if isinstance(value, Record) else None
    return value


def same(one: Value, other: Value) -> bool:
    """Equality, in which 257 is "257" and a record is each of its names."""
    if one is None or other is None or isinstance(one, bool) or isinstance(other, bool):
        return one is other or (not one and not other)
    return not set(spellings(one)).isdisjoint(spellings(other))


def spellings(value: Value) -> tuple[str, ...]:
    """Every text that equals the value."""
    return value.names if isinstance(value, Record) else () if value is None else (str(value),)


def number(value: Value) -> int | None:
    """The value as a whole number, if it is one."""
    if isinstance(value, int):
        return value
    text = next(iter(spellings(value)), "")
    return int(text) if text.isdecimal() and len(text) < 30 else None


def _ordered(order: Callable[[Any, Any], bool], one: Value, other: Value) -> bool:
    if None not in (numbers := (number(one), number(other))):
        return order(*numbers)
    texts = [found[0] for value in (one, other) if (found := spellings(value))]
    return len(texts) == 2 and numbers == (None, None) and order(*texts)


def _either_or_both(parts: list[_Function], stop_at: bool) -> _Function:
    def combined(look_up: LookUp) -> Any:
        for part in parts:
            if bool(value := part(look_up)) == stop_at:
                break
        return value

    return parts[0] if len(parts) == 1 else combined


def _path(node: ast.expr) -> tuple[str, ...]:
    if isinstance(node, ast.Attribute) and not node.attr.startswith("_"):
        return (*inner, node.attr) if (inner := _path(node.value)) else ()
    return (node.id,) if isinstance(node, ast.Name) and not node.id.startswith("_") else ()


def _parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH or sum(map(text.count, _NESTING)) > 40:
        raise ExpressionError("it is too long; divide it among several rules.")
    if text.strip().isdecimal():
        return ast.Constant(text.strip())
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        if "leading zeros" in str(error) or ":" in text:
            raise ExpressionError("put times, and numbers that start with 0, in quotes.") from None
        single = "=" in text.replace("==", "").replace("!=", "").replace("<=", "").replace(">=", "")
        raise ExpressionError("write == to compare." if single else f"{_FORMS}.") from None
