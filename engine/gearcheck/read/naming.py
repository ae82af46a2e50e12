"""From a key as someone wrote it to the input that it means, or to why there is none."""

from gearcheck.base.text import fold, listing, quoted, suggestion
from gearcheck.declare.quantity import Quantity
from gearcheck.load.assembly import scope_of
from gearcheck.load.scope import Scope
from gearcheck.parse.nodes import Node, Scalar
from gearcheck.parse.reader import VERSION_KEY

HEADER_KEYS = (VERSION_KEY, "name", "type", "rulesets", "waivers", "info")


def find_input(key: str, scope: Scope) -> str:
    """The declared name of the input that `key` spells. A ValueError says why the design cannot give it."""
    stem = scope.spelling(key[: -len(".name")]) if fold(key).endswith(".name") else None
    name = stem if stem is not None and scope.quantities[stem].kind == "material" else scope.spelling(key)
    part = scope.part_of(fold(key))
    # A type may refuse one of the other words for an input.
    if name not in (None, fold(key)) and (cause := scope.nodes[part].type.refuses.get(fold(key)[len(part) :])):
        raise ValueError(f"{key} {cause}")
    if name is None or name not in scope.settable:
        raise ValueError(_refusal(key, name or scope.registry.spelling(key), scope))
    return name


def _refusal(key: str, name: str | None, scope: Scope) -> str:
    registry, part = scope.registry, scope.part_of(name or fold(key))
    own, kind = (name or fold(key))[len(part) :], scope.nodes[part].type
    inner = [node.type for path, node in scope.nodes.items() if path.startswith(part) and not node.type.parts]
    for refuses in (kind.refuses, *(each.refuses for each in inner if not kind.parts or kind.parts[0].type)):
        if own in refuses:
            return f"{key} {refuses[own]}"
    if name in scope.given_as:
        return f"{name} would let the parts contradict each other; give {scope.given_as[name]}"
    if name in scope.inputs:
        whole = scope.nodes[scope.part_of(part[:-1])].type.name
        return f"{name} follows from the {whole} design that it is part of, and cannot be set"
    if name in scope.quantities:
        alike = sorted(each for each in scope.settable if each.endswith(f".{own}") and scope.part_of(each) == part)
        instead = f", or {alike[0]}" if len(alike) == 1 else ""
        return f"{name} is computed and cannot be set; give the inputs that it follows from{instead}"
    head = own.partition(".")[0]
    if registry.is_part(head) and own != head:
        return f"unknown key {quoted(key)}: this {kind.name} design has no part {head}"
    if name is not None:
        if parts := [path for path in scope.nodes if path.startswith(part) and path + own in scope.settable]:
            return f"{name} is not an input of {kind.name} designs; give it for a part, as in {parts[0]}{own}"
        types = [other for other in registry.types if own in scope_of(registry, other).settable]
        return (
            f"{name} is not an input of {kind.name} designs"
            + f"; it is an input of {listing(types)} designs" * bool(types)
        )
    if inside := sorted(other for other in scope.settable if other.startswith(fold(key) + ".")):
        return f"{key} is a group of values, such as {inside[0]}, and takes a mapping"
    near = sorted(other for other in scope.settable if scope.part_of(other) == part)
    return f"unknown key {quoted(key)}{suggestion(key, [*near, *HEADER_KEYS])}{registry.broken_note}"


def spelled_out(name: str, node: Node, scope: Scope) -> dict[str, Node]:
    """The inputs that `node` states: `name` itself, unless the text is in that quantity's own notation."""
    quantity = scope.quantities[name]
    if quantity.notation is None or not isinstance(node, Scalar) or node.text is None:
        return {name: node}
    try:
        meant = quantity.notation(node.text.strip())
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    if meant is None:
        return {name: node}
    names = {key: _beside(name, quantity, key, scope) for key in meant}
    return {
        names[key] if names[key] in scope.inputs else find_input(names[key], scope): Scalar(str(value), node.line)
        for key, value in meant.items()
    }


def _beside(name: str, quantity: Quantity, key: str, scope: Scope) -> str:
    """`key` in the same part as `name`, and for the same member."""
    part, each = scope.part_of(name), scope.registry.members.each + "."
    if key.startswith(each) and quantity.name.startswith(each):
        return name.removesuffix(quantity.name.removeprefix(each)) + key.removeprefix(each)
    return part + key
