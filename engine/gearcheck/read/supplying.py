"""The values that a design does not write itself, but takes from its preset and its materials."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from gearcheck.base.errors import PluginError
from gearcheck.base.text import fold, suggestion
from gearcheck.declare.quantity import Value
from gearcheck.declare.sizing import Preset
from gearcheck.load.scope import Scope
from gearcheck.parse.nodes import Scalar, from_python
from gearcheck.parse.values import read_value
from gearcheck.read.naming import spelled_out

Supplied = tuple[dict[str, Value], dict[str, str]]
PRESET_NAME = "preset"


def inherited(scope: Scope, given: Mapping[str, Value]) -> dict[str, Value]:
    """`given`, and what the parts take from it."""
    found = dict(given)
    for junction in scope.junctions:
        found |= {name: found[outer] for name, outer in scope.inherited(junction, found)}
    return found


def assumptions(scope: Scope, given: Mapping[str, Value]) -> Supplied:
    """What the presets add, a whole before its parts, and where each value is from."""
    values: dict[str, Value] = {}
    sources: dict[str, str] = {}
    barred: dict[str, Value] = {}
    for path, node in scope.nodes.items() if any(scope.quantities[name].kind == "preset" for name in given) else ():
        known = inherited(scope, {**values, **given}) | scope.fixed
        for preset in scope.registry.presets.get(str(known.get(path + PRESET_NAME)), ()):
            if not (scope.registry.serves(preset.types, node.type.name) and _is_chosen(preset, path, known)):
                continue
            if any(_is_stated(path + name, known) for name in preset.absent):
                barred = inherited(scope, barred | dict(_offers(preset, path, scope, known)))
                continue
            for name, value in _offers(preset, path, scope, known):
                if name not in barred:
                    known[name] = values[name] = value
                    sources[name] = f"preset {preset.name}: {preset.source}"
    return values, sources


def _is_chosen(preset: Preset, path: str, known: Mapping[str, Value]) -> bool:
    return not any(known.get(path + name) in choices for name, choices in preset.unless.items()) and all(
        known.get(path + name, False) == choice for name, choice in preset.when.items()
    )


def _is_stated(name: str, known: Mapping[str, Value]) -> bool:
    return name in known or any(other.startswith(name + ".") for other in known)


def _offers(preset: Preset, path: str, scope: Scope, known: Mapping[str, Value]) -> Iterator[tuple[str, Value]]:
    for key, written in preset.values.items():
        for name in (path + each for each in scope.registry.members.expand(key)):
            try:
                if not (scope.registry.plugins.is_lazy or scope.registry.declared(name)):
                    raise ValueError(f"no such input{suggestion(name, scope.settable)}")
                ways = (name, *scope.alternatives(name))
                if name not in scope.inputs or any(_is_stated(way, known) or way in scope.driven for way in ways):
                    continue
                if any(name in step.outputs and step.applies(set(known), known) for step in scope.restating):
                    continue
                for meant, node in spelled_out(name, from_python(written), scope).items():
                    value = read_value(node, scope.quantities[meant])
                    is_material = scope.quantities[meant].kind == "material"
                    yield meant, scope.registry.materials[fold(str(value))].name if is_material else value
            except (ValueError, KeyError) as error:
                raise PluginError(f"preset {preset.name}, {key}: {error}") from None


def library_values(scope: Scope, stated: Mapping[str, Value]) -> Supplied:
    values: dict[str, Value] = {}
    sources: dict[str, str] = {}
    given = inherited(scope, stated)
    for holder in (name for name in given if scope.quantities[name].kind == "material"):
        for name, value, source in _properties(scope, holder, str(given[holder])):
            if name not in given and not any(other in given for other in scope.alternatives(name)):
                values[name], sources[name] = value, source
    return values, sources


@lru_cache(maxsize=256)
def _properties(scope: Scope, holder: str, chosen: str) -> list[tuple[str, Value, str]]:
    registry = scope.registry
    material, found = registry.materials[fold(chosen)], []
    for key, written in material.properties.items():
        name, source = f"{holder}.{key}", f"{material.name}: {material.sources.get(key, material.source)}"
        try:
            # A property may be for one member only.
            ending = f"{holder.rpartition('.')[2]}.{key}"
            if name in scope.inputs:
                found.append((name, read_value(Scalar(str(written)), scope.quantities[name]), source))
            elif not (registry.plugins.is_lazy or any(each.endswith(ending) for each in registry.quantities)):
                raise ValueError(f"no such property{suggestion(name, scope.settable)}")
        except ValueError as error:
            raise PluginError(f"material {material.name}, {key}: {error}") from None
    return found
