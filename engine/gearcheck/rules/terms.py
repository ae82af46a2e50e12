"""An expression whose names and units are resolved, and its simplification for one design."""

import operator
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from gearcheck.base.units import ONE, Unit

_MIRRORED = {">=": "<=", ">": "<", "<=": ">=", "<": ">", "==": "==", "!=": "!="}
_NEGATED = {">=": "<", ">": "<=", "<=": ">", "<": ">=", "==": "!=", "!=": "=="}


class Term(NamedTuple):
    """`op` is 'constant', 'name', 'given', 'available', 'is', 'scale', an operator or a function.

    'is' asks whether the part at a path is of a type or family. A `literal` is a number as the rule itself writes it.
    A `bare` number has no unit yet, and takes that of whatever it is compared with or added to.
    """

    op: str
    source: str
    args: "tuple[Term, ...]" = ()
    value: Any = None
    kind: Literal["number", "flag", "text"] = "number"
    unit: Unit = ONE
    axis: str | None = None
    bare: bool = False
    literal: bool = False

    def names(self) -> list[str]:
        """The quantities whose values it needs, from left to right."""
        return list(dict.fromkeys(self.values_of("name")))

    def values_of(self, *ops: str) -> list[Any]:
        found, pending = [], [self]
        while pending:
            term = pending.pop()
            if term.op in ops:
                found.append(term.value)
            pending += term.args[::-1]
        return found

    def is_constant(self, value: bool) -> bool:
        return self.op == "constant" and self.value is value


def truth(value: bool, source: str = "") -> Term:
    return Term("constant", source or str(value).lower(), value=value, kind="flag")


def join(op: Literal["and", "or"], terms: list[Term]) -> Term:
    if len(terms) <= 1:
        return terms[0] if terms else truth(op == "and")
    source = f" {op} ".join(f"({term.source})" if term.op == "or" and op == "and" else term.source for term in terms)
    return Term(op, source, tuple(terms), kind="flag")


def oriented(comparison: Term, negated: bool) -> tuple[Term, str, Term]:
    """The value, the operator and the limit. The limit stands on the left in `17 <= count` and `8 * pitch <= width`."""
    op = _NEGATED[comparison.op] if negated else comparison.op
    left, right = comparison.args
    if right.names() and (not left.names() or (right.op == "name" and left.op == "*")):
        return right, _MIRRORED[op], left
    return left, op, right


class Simplifier:
    """Settles what is known before any number is: the type, the choices, and what the design gives.

    This is what lets `given(x) and x > 1` be false, not missing, for a design without x.
    """

    def __init__(self, look_up: Callable[[Term], bool | str | None]) -> None:
        self._look_up = look_up
        # Many rules share one condition. The original is kept, so that its id stays its own.
        self._done: dict[int, tuple[Term, Term]] = {}

    def __call__(self, term: Term) -> Term:
        if (done := self._done.get(id(term))) is None:
            done = self._done[id(term)] = term, self._simplify(term)
        return done[1]

    def _simplify(self, term: Term) -> Term:
        if term.op in ("name", "given", "available", "is"):
            known = self._look_up(term)
            return term if known is None else Term("constant", term.source, value=known, kind=term.kind)
        if term.op in ("and", "or"):
            return self._connective(term)
        args = tuple(map(self, term.args))
        if args and all(argument.op == "constant" and argument.kind != "number" for argument in args):
            first, *rest = (argument.value for argument in args)
            return truth(not first if term.op == "not" else (first == rest[0]) == (term.op == "=="), term.source)
        return term if all(map(operator.is_, args, term.args)) else term._replace(args=args)

    def _connective(self, term: Term) -> Term:
        deciding, unsettled = term.op == "or", []
        for argument in map(self, term.args):
            if argument.is_constant(deciding):
                return argument
            if argument.op != "constant":
                unsettled.append(argument)
        if len(unsettled) <= 1:
            return unsettled[0] if unsettled else truth(not deciding, term.source)
        return term._replace(args=tuple(unsettled))
