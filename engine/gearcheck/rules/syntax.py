"""Parsing an expression into a tree. Nothing here, or after it, runs the user's text as code."""

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from gearcheck.base import limits
from gearcheck.base.text import quoted
from gearcheck.base.units import ONE, Unit, UnitError, parse_unit
from gearcheck.parse.numbers import SEXAGESIMAL, NumberError, sexagesimal

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
KEYWORDS = ("and", "or", "not", "in", "true", "false")
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT = range(6)
# After an operand, 'not' can only begin 'not in'.
_BINDING = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "%": _PRODUCT}
_BINDING |= dict.fromkeys((*COMPARISONS, "in", "not"), _COMPARISON)
_TYPOGRAPHY = {"−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "º": "°", "′": "'", "″": '"', "μ": "µ"}
_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<name>[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+)*)
    |(?P<text>'[^']*'|"[^"]*")
    |(?P<symbol>\*\*|[<>=!]=|[-+*/^%<>()\[\],]))""",
    re.VERBOSE,
)
_MIXED_FRACTION = re.compile(r"([0-9]+) +([0-9]+)/([1-9][0-9]*)(?![0-9.])")
_DECIMAL_COMMA = re.compile(r"[0-9]+,[0-9]+(?![0-9.])")
# Where bare commas separate three or more numbers, none of them is a decimal comma.
_COMPACT_LIST = re.compile(r"\[-?[0-9.]+(?:,(?!0[0-9])-?[0-9.]+){2,}\]")
_UNIT_PART = r"(?:[A-Za-zµ°]+(?:\^-?[0-9]|[²³]|[23])?)(?![\w.(])"
_UNIT_START = re.compile(rf" *(1/{_UNIT_PART}|{_UNIT_PART}|%(?!\s*(?!and\b|or\b)[\w(]))")
_UNIT_MORE = re.compile(rf"[*/]{_UNIT_PART}")


class ExpressionError(ValueError):
    """An expression that cannot be parsed, or that makes no sense."""


class Tree(NamedTuple):
    """`op` is 'number', 'text', 'flag', 'name', 'list', 'call', 'compare' or an operator."""

    op: str
    source: str
    args: "tuple[Tree, ...]" = ()
    value: Any = None
    unit: Unit = ONE


class _Token(NamedTuple):
    """`kind` is 'number', 'name', 'text', 'end', or the symbol or keyword itself."""

    kind: str
    text: str
    start: int
    end: int
    number: float = 0.0
    unit: Unit = ONE


@lru_cache(maxsize=2048)
def parse_expression(text: str) -> Tree:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is longer than the limit of {limits.EXPRESSION_CHARACTERS} characters")
    source = " ".join((text if text.isascii() else text.translate(str.maketrans(_TYPOGRAPHY))).split())
    source = _COMPACT_LIST.sub(lambda match: match[0].replace(",", ", "), source)
    parser = _Parser(source)
    tree = parser.expression()
    if parser.next.kind != "end":
        raise parser.unexpected()
    _check_depth(tree, 0)
    return tree


def _check_depth(tree: Tree, depth: int) -> None:
    if depth > limits.EXPRESSION_DEPTH:
        raise _too_deep()
    for argument in tree.args:
        _check_depth(argument, depth + 1)


def _too_deep() -> ExpressionError:
    return ExpressionError(f"the expression nests deeper than the limit of {limits.EXPRESSION_DEPTH} levels")


def _tokens(source: str) -> list[_Token]:
    tokens: list[_Token] = []
    position = 0
    in_list: list[bool] = []
    while position < len(source):
        match = _TOKEN.match(source, position)
        if not match or not match.lastgroup:
            rest = source[position:].lstrip()
            hint = "; to compare, write ==" if rest.startswith("=") else ""
            raise ExpressionError(f"cannot read {quoted(rest)}{hint}")
        kind = match.lastgroup
        text, (start, position) = match[kind], match.span(kind)
        if kind == "number":
            tokens.append(_number(source, start, position, any(in_list[-1:])))
            position = tokens[-1].end
            continue
        if kind == "symbol" or text.lower() in KEYWORDS:
            kind = text.lower()
        if kind in ("(", "["):
            in_list.append(kind == "[" or (bool(tokens) and tokens[-1].kind in ("name", "in")))
        elif kind in (")", "]"):
            del in_list[-1:]
        tokens.append(_Token(kind, text, start, position))
    return [*tokens, _Token("end", "", len(source), len(source))]


def _number(source: str, start: int, end: int, in_list: bool) -> _Token:
    if match := SEXAGESIMAL.match(source, start):
        try:
            return _Token("number", match[0], start, match.end(), sexagesimal(match), parse_unit("deg"))
        except NumberError as error:
            raise ExpressionError(str(error)) from None
    number = float(source[start:end])
    if match := _MIXED_FRACTION.match(source, start):
        number, end = float(match[1]) + float(match[2]) / float(match[3]), match.end()
    elif match := _DECIMAL_COMMA.match(source, start):
        if in_list or re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", match[0]):
            other = "separate two values; write a decimal point, or a space after it" if in_list else "group thousands"
            raise ExpressionError(f"{quoted(match[0])} is ambiguous: the comma may be a decimal comma, or may {other}")
        number, end = float(match[0].replace(",", ".")), match.end()
    if not math.isfinite(number):
        raise ExpressionError(f"{quoted(source[start:end])} is not a finite number")
    unit, end = _unit_after(source, end)
    return _Token("number", source[start:end], start, end, number, unit)


def _unit_after(source: str, position: int) -> tuple[Unit, int]:
    """The longest unit that follows a number. '5 in' is a length, and '5 in [...]' a test for membership."""
    match = _UNIT_START.match(source, position)
    if not match or match[1].lower() in ("and", "or", "not"):
        return ONE, position
    if match[1] == "in" and source[match.end() :].lstrip().startswith(("[", "(")):
        return ONE, position
    try:
        unit, end = parse_unit(match[1]), match.end()
    except UnitError as error:
        raise ExpressionError(f"{error}; to multiply, write *") from None
    while more := _UNIT_MORE.match(source, end):
        try:
            unit, end = parse_unit(source[match.start(1) : more.end()]), more.end()
        except UnitError:
            break
    return unit, end


class _Parser:
    """Recursive descent, climbing the levels of `_BINDING`."""

    def __init__(self, source: str) -> None:
        self.source, self.tokens = source, iter(_tokens(source))
        self.next = next(self.tokens)
        self.end = self.depth = 0

    def advance(self) -> str:
        taken, self.next = self.next, next(self.tokens)
        self.end = taken.end
        return taken.kind

    def take(self, *symbols: str) -> str | None:
        return self.advance() if self.next.kind in symbols else None

    def expect(self, symbol: str) -> None:
        if not self.take(symbol):
            raise ExpressionError(f"{self.unexpected()}, where '{symbol}' belongs")

    def unexpected(self) -> ExpressionError:
        if self.next.kind == "end":
            return ExpressionError("the expression ends too early")
        return ExpressionError(f"unexpected {quoted(self.source[self.next.start :])}")

    def tree(self, op: str, start: int, args: "list[Tree]", value: Any = None) -> Tree:
        return Tree(op, self.source[start : self.end], tuple(args), value)

    def nested(self, loosest: int = _OR) -> Tree:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise _too_deep()
        tree = self.expression(loosest)
        self.depth -= 1
        return tree

    def expression(self, loosest: int = _OR) -> Tree:
        """As much as holds together by operators of the level `loosest` and tighter."""
        start = self.next.start
        if loosest <= _NOT and self.next.kind == "not":
            left, tightest = self.tree(self.advance(), start, [self.nested(_NOT)]), _AND
        else:
            left, tightest = self.signed(), _PRODUCT
        while loosest <= (level := _BINDING.get(self.next.kind, -1)) <= tightest:
            if level == _COMPARISON:
                left, tightest = self.comparison(start, left), _AND
                continue
            operator = self.advance()
            operands = [left, self.expression(level + 1)]
            while level <= _AND and self.take(operator):
                operands.append(self.expression(level + 1))
            left, tightest = self.tree(operator, start, operands), level
        return left

    def comparison(self, start: int, first: Tree) -> Tree:
        operands, operators = [first], []
        if word := self.take("in", "not"):
            if word == "not":
                self.expect("in")
            opening = self.take("[", "(")
            if not opening:
                raise ExpressionError("'in' takes a list, such as [1, 2]")
            test = self.tree("in", start, operands + self.items("]" if opening == "[" else ")"))
            if len(test.args) == 1:
                raise ExpressionError("the list after 'in' is empty")
            return self.tree("not", start, [test]) if word == "not" else test
        while operator := self.take(*COMPARISONS):
            operators.append(operator)
            operands.append(self.expression(_SUM))
        return self.tree("compare", start, operands, tuple(operators))

    def signed(self) -> Tree:
        start = self.next.start
        if self.next.kind in ("-", "+"):
            sign, operand = self.advance(), self.nested(_PRODUCT + 1)
            if sign == "-" and operand.op == "number":  # So that -40 degF converts as a temperature.
                return operand._replace(source="-" + operand.source, value=-operand.value)
            return self.tree("negative", start, [operand]) if sign == "-" else operand
        base = self.atom()
        return self.tree("**", start, [base, self.nested(_PRODUCT + 1)]) if self.take("**", "^") else base

    def atom(self) -> Tree:
        token = self.next
        if token.kind not in ("name", "text", "number", "(", "true", "false"):
            raise self.unexpected()
        match self.advance():
            case "name" if self.take("("):
                return self.tree("call", token.start, self.items(")"), token.text.lower())
            case "name":
                return Tree("name", token.text, value=token.text)
            case "text":
                return Tree("text", token.text, value=token.text[1:-1])
            case "number":
                return Tree("number", token.text, value=token.number, unit=token.unit)
            case "(":
                inner = self.nested()
                self.expect(")")
                return inner
        return Tree("flag", token.kind, value=token.kind == "true")

    def items(self, closing: str) -> list[Tree]:
        items = []
        while not self.take(closing):
            items.append(self.nested())
            if self.next.kind != closing:
                self.expect(",")
        return items
