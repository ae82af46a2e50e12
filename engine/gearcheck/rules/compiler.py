"""Checking an expression's names and dimensions, and turning it into a term with its unit conversions in place."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

from gearcheck.base.text import fold, listing, quoted, suggestion
from gearcheck.base.units import ONE, Unit, conversion, convert, declared_unit, describe, parse_unit
from gearcheck.declare.quantity import Quantity
from gearcheck.load.registry import Registry
from gearcheck.load.scope import METHOD_PREFIX
from gearcheck.load.vocabulary import TYPE_NAME
from gearcheck.rules import functions
from gearcheck.rules.syntax import ExpressionError, Tree, parse_expression
from gearcheck.rules.terms import Term, join

_RADIAN, _DEGREE = parse_unit("rad"), parse_unit("deg")
_KIND_WORDS = {"number": "a number", "flag": "true or false", "text": "a word"}


class Compiler:
    """Compiles expressions for one subject. `used` collects the parameters that they name."""

    def __init__(self, registry: Registry, parameters: Mapping[str, Term] | None = None, subject: str | None = None):
        self.registry, self.parameters, self.subject = registry, parameters or {}, subject
        self.roles = registry.members.roles(subject)
        self.used: set[str] = set()
        self._terms: dict[tuple[str, str, str | None], Term] = {}

    def about(self, subject: str | None) -> "Compiler":
        """A compiler for another subject, which shares the terms that name no placeholder."""
        other = Compiler(self.registry, self.parameters, subject)
        other._terms = self._terms
        return other

    def condition(self, text: str) -> Term:
        term = self.term(parse_expression(text))
        if term.kind != "flag":
            raise ExpressionError(
                f"{quoted(term.source)} is {_KIND_WORDS[term.kind]}, not a test; compare it with a limit"
            )
        return term

    def quantity(self, written: str) -> str | None:
        """The declared name of the quantity that `written` means for this subject."""
        return self.registry.spelling(self.registry.members.bind(fold(written), self.subject))

    def term(self, tree: Tree) -> Term:
        """Rules repeat many of their parts, which are then compiled, and later simplified, only once."""
        subject = self.subject if self.subject and any(map(fold(tree.source).__contains__, self.roles)) else None
        if (key := (tree.op, tree.source, subject)) not in self._terms:
            self._terms[key] = self._compiled(tree)
        return self._terms[key]

    def _compiled(self, tree: Tree) -> Term:
        source = tree.source
        for placeholder, member in self.roles.items():
            if placeholder in source:
                source = re.sub(rf"(?<![\w.]){placeholder}(?=\.)", member, source)
        if tree.op == "number":
            return Term("constant", source, value=tree.value, unit=tree.unit, bare=not tree.unit.symbol, literal=True)
        if tree.op in ("text", "flag"):
            return Term("constant", source, value=tree.value, kind="text" if tree.op == "text" else "flag")
        if tree.op == "name":
            return self._name(tree.value, source)
        if tree.op == "call" and tree.value in ("given", "available"):
            return self._presence(tree, source)
        args = [self.term(argument) for argument in tree.args]
        if tree.op in functions.LOGIC:
            return Term(tree.op, source, _of_kind("flag", args), kind="flag")
        if tree.op == "compare":
            links = [self._compare(op, *args[index : index + 2]) for index, op in enumerate(tree.value)]
            return join("and", links)._replace(source=source)
        if tree.op == "in":
            options = tuple(self._compare("==", args[0], option) for option in args[1:])
            return Term("or", source, options, value="in", kind="flag")
        numbers = _of_kind("number", args)
        return _call(tree.value, source, numbers) if tree.op == "call" else _arithmetic(tree.op, source, numbers)

    def _name(self, written: str, source: str) -> Term:
        if fold(written) in self.parameters:
            self.used.add(fold(written))
            return self.parameters[fold(written)]._replace(source=source)
        if fold(written) == TYPE_NAME:
            return Term("name", source, value=TYPE_NAME, kind="text")
        name = self.quantity(written)
        if name is None and fold(written) == "pi":
            return Term("constant", source, value=math.pi, bare=True)
        if name is None:
            raise self._unknown(written)
        quantity = self._declared(name)
        if not quantity.numeric:
            return Term("name", name, value=name, kind="flag" if quantity.kind == "flag" else "text")
        return Term("name", name, value=name, unit=declared_unit(quantity.unit), axis=quantity.axis)

    def _declared(self, name: str) -> Quantity:
        return self.registry.declared(name) or self.registry.part_type

    def _unknown(self, written: str) -> ExpressionError:
        members = self.registry.members
        head = written.partition(".")[0]
        if self.subject is None and head in (members.each, members.other):
            return ExpressionError(f"{written} needs 'each: [{', '.join(members.names)}]' in its rule")
        known = [*self.registry.quantities, *self.parameters, TYPE_NAME]
        hint = suggestion(members.bind(written, self.subject), known)
        hint = hint.replace(f" {self.roles[head]}.", f" {head}.") if head in self.roles else hint
        return ExpressionError(f"unknown name {quoted(written)}{hint}{self.registry.broken_note}")

    def _presence(self, tree: Tree, source: str) -> Term:
        if len(tree.args) != 1 or tree.args[0].op not in ("name", "text"):
            raise ExpressionError(f"{tree.value}() takes the name of one quantity")
        name = self.quantity(tree.args[0].value)
        if name is None:
            raise self._unknown(tree.args[0].value)
        return Term(tree.value, source, value=name, kind="flag")

    def _compare(self, op: str, left: Term, right: Term) -> Term:
        source = f"{left.source} {op} {right.source}"
        if left.kind == "number":
            left, right = _in_one_unit(_of_kind("number", [left, right]))
        elif op not in ("==", "!="):
            raise ExpressionError(f"{left.source} is {_KIND_WORDS[left.kind]}, so it can only be compared by == or !=")
        else:
            _of_kind(left.kind, [right])
            left, right = self._as_choice(left, right), self._as_choice(right, left)
            for subject, word in ((left, right), (right, left)):
                if word.op == "constant" and subject.op == "name" and self._is_type(subject.value):
                    test = Term("is", source, value=(subject.value.removesuffix(TYPE_NAME), word.value), kind="flag")
                    return test if op == "==" else Term("not", source, (test,), kind="flag")
        for side in (left, right):
            if side.axis:
                raise ExpressionError(f"{side.source} is a list along {side.axis}; reduce it with min() or max()")
        return Term(op, source, (left, right), kind="flag")

    def _is_type(self, name: str) -> bool:
        return self._declared(name) is self.registry.part_type

    def _as_choice(self, word: Term, other: Term) -> Term:
        """A misspelt word would never be equal, and would switch its rule off in silence."""
        if word.op != "constant" or word.kind != "text" or other.op != "name":
            return word
        choices = _choices(self.registry, self._declared(other.value))
        if fold(word.value) not in choices:
            hint = suggestion(word.value, choices.values()) or f"; it is {listing(sorted(set(choices.values())), 'or')}"
            raise ExpressionError(f"{other.source} is never {quoted(word.value)}{hint}")
        return word._replace(value=choices[fold(word.value)])


@lru_cache(maxsize=256)
def _choices(registry: Registry, declared: Quantity) -> dict[str, str]:
    if declared is registry.part_type:
        return {fold(word): word for word in registry.families}
    if declared.kind == "material":
        return {spelling: material.name for spelling, material in registry.materials.items()}
    words = [*(registry.presets if declared.kind == "preset" else declared.choices)]
    every = registry.everything
    words += [word for _, quantity in every.inputs if quantity.name == declared.name for word in quantity.choices]
    if declared.name.startswith(METHOD_PREFIX):
        named = {each.when[declared.name] for _, each in every.calculations if declared.name in each.when}
        words += sorted(word for allowed in named for word in allowed if isinstance(word, str))
    return {fold(word): word for word in words}


def _of_kind(kind: str, terms: list[Term]) -> tuple[Term, ...]:
    for term in terms:
        if term.kind != kind:
            raise ExpressionError(f"{term.source} is {_KIND_WORDS[term.kind]}, where {_KIND_WORDS[kind]} belongs")
    return tuple(terms)


def _in_unit(term: Term, unit: Unit) -> Term:
    if term.bare:
        return term._replace(unit=unit, bare=not unit.symbol)
    if term.unit.dimension != unit.dimension:
        raise ExpressionError(f"wrong dimension: {term.source} is {describe(term.unit)}, not {describe(unit)}")
    if term.op == "constant":
        value = convert(term.value, term.unit, unit)
        if not math.isfinite(value):
            raise ExpressionError(f"{term.source} is not a finite number of {unit.symbol}")
        return term._replace(value=value, unit=unit, literal=term.literal and value == term.value)
    factor, offset = conversion(term.unit, unit)
    if (factor, offset) == (1, 0):
        return term._replace(unit=unit)
    return Term("scale", term.source, (term,), (factor, offset), unit=unit, axis=term.axis)


def _in_one_unit(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    """Convert to the unit of the first quantity, so that values are reported in that quantity's own unit."""
    with_unit = [term for term in terms if not term.bare]
    if not with_unit:
        return terms
    leader = next((term for term in with_unit if term.names()), with_unit[0])
    for term in with_unit:
        if term.unit.dimension != leader.unit.dimension:
            raise ExpressionError(
                f"wrong dimension: {leader.source} is {describe(leader.unit)}, "
                f"but {term.source} is {describe(term.unit)}"
            )
    unit = leader.unit if leader.unit.dimension or leader.op == "name" else ONE
    is_literal = not leader.names() and leader.op != "scale"
    if unit.dimension and is_literal and len(with_unit) < len(terms):
        raise ExpressionError(f"give the number beside {leader.source} its unit")
    return tuple(_in_unit(term, unit) for term in terms)


def _made_of(op: str, source: str, args: tuple[Term, ...], unit: Unit) -> Term:
    axes = {argument.axis for argument in args if argument.axis}
    if len(axes) > 1:
        raise ExpressionError(f"{source} mixes lists along {listing(sorted(axes))}")
    if not 1e-100 < unit.scale < 1e100:
        raise ExpressionError(f"the unit of {quoted(source)} is out of range")
    bare = all(argument.bare for argument in args) and not unit.symbol
    term = Term(op, source, args, unit=unit, axis=next(iter(axes), None), bare=bare)
    # A ratio such as µm/mm becomes a plain number.
    return _in_unit(term, ONE) if unit.symbol and not unit.dimension else term


def _arithmetic(op: str, source: str, args: tuple[Term, ...]) -> Term:
    if op == "*":
        return _made_of(op, source, args, args[0].unit.times(args[1].unit)._replace(offset=_offset(args)))
    if op == "/":
        return _made_of(op, source, args, args[0].unit.over(args[1].unit))
    if op != "**":
        args = _in_one_unit(args)
        return _made_of(op, source, args, args[0].unit)
    base, exponent = args[0], _in_unit(args[1], ONE)
    if not base.unit.dimension:
        return _made_of(op, source, (_in_unit(base, ONE), exponent), ONE)
    power = _fixed(exponent)
    if power is None or not abs(power) <= 12 or abs(power * math.log10(base.unit.scale)) > 100:
        raise ExpressionError(f"{base.source} has a unit, so its exponent must be a small fixed number")
    return _made_of(op, source, (base, exponent), base.unit.to_the(power))


def _offset(args: tuple[Term, ...]) -> float:
    """A multiple of a temperature stays on its scale."""
    return 0.0 if all(argument.unit.dimension for argument in args) else args[0].unit.offset + args[1].unit.offset


def _fixed(term: Term) -> float | None:
    """The value of a number, or of a fraction such as 1/3."""
    if term.op == "/" and all(part.op == "constant" for part in term.args) and term.args[1].value:
        return float(term.args[0].value / term.args[1].value)
    return float(term.value) if term.op == "constant" else None


def _call(name: str, source: str, args: tuple[Term, ...]) -> Term:
    if name not in functions.FUNCTIONS:
        hint = suggestion(name, functions.FUNCTIONS) or f"; there are {listing(functions.FUNCTIONS)}"
        raise ExpressionError(f"unknown function {quoted(name)}{hint}")
    if name in ("min", "max") and len(args) > 1:
        args = _in_one_unit(args)
        return _made_of(name, source, args, args[0].unit)
    count = 2 if name == "gcd" else 1
    if len(args) != count:
        raise ExpressionError(f"{name}() takes {count} value{'s' * (count > 1)}, not {len(args)}")
    first = args[0]
    if name in functions.ALONG_AXIS:
        return Term("reduce", source, args, name, unit=first.unit) if first.axis else first
    if name in functions.KEEP_UNIT or name == "sqrt":
        return _made_of(name, source, args, first.unit.to_the(0.5) if name == "sqrt" else first.unit)
    if name in functions.OF_ANGLE:
        if first.bare:
            raise ExpressionError(f"give the angle in {source} its unit: deg or rad")
        return _made_of(name, source, (_in_unit(first, _RADIAN),), ONE)
    args = tuple(_in_unit(argument, ONE) for argument in args)
    if name in functions.TO_ANGLE:
        return _in_unit(_made_of(name, source, args, _RADIAN), _DEGREE)
    return _made_of(name, source, args, ONE)
