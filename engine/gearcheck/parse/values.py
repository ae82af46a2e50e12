"""A node read as the value of one quantity."""

from collections.abc import Sequence

from gearcheck.base import limits
from gearcheck.base.text import fold, format_number, listing, quoted, suggestion, with_unit
from gearcheck.declare.quantity import Quantity, Value
from gearcheck.parse.nodes import Items, Node, Scalar, items_of, kind_of
from gearcheck.parse.numbers import parse_number

FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def read_value(node: Node, quantity: Quantity) -> Value:
    """The value in the quantity's own unit. A ValueError says what is wrong with it."""
    if quantity.axis:
        items = items_of(node)
        if not 0 < len(items) <= limits.LIST_ENTRIES:
            raise ValueError(f"expected a list of 1 to {limits.LIST_ENTRIES} numbers")
        return tuple(read_number(read_text_value(item), quantity) for item in items)
    text = read_text_value(node)
    if quantity.numeric:
        return read_number(text, quantity)
    if quantity.kind == "flag":
        return read_flag(text)
    return text if quantity.kind in ("material", "preset") else read_choice(text, quantity.choices)


def read_text_value(node: Node) -> str:
    if not isinstance(node, Scalar) or node.text is None:
        hint = "; to try several values, use gearcheck sweep" if isinstance(node, Items) else ""
        raise ValueError(f"expected a single value, found {kind_of(node)}{hint}")
    return node.text.strip()


def read_number(text: str, quantity: Quantity) -> float:
    number = parse_number(text, quantity.unit)
    if quantity.kind == "integer" and number != round(number):
        raise ValueError(f"it must be a whole number, not {quoted(text)}")
    if not quantity.admits_number(number):
        raise ValueError(f"it must be {quantity.allowed}, not {with_unit(format_number(number, 9), quantity.unit)}")
    return number


def read_flag(text: str) -> bool:
    if fold(text) not in FLAGS:
        raise ValueError(f"expected true or false, not {quoted(text)}")
    return FLAGS[fold(text)]


def read_choice(text: str, choices: Sequence[str]) -> str:
    for choice in choices:
        if fold(choice) == fold(text):
            return choice
    raise ValueError(f"{quoted(text)} is not one of {listing(choices, 'or')}{suggestion(text, choices)}")
