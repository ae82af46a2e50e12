"""A scope made of other scopes, each under a path. What comes from outside a part is given, seen from inside."""

from functools import lru_cache
from typing import TypeAlias

import attrs

from gearcheck.base.errors import PluginError, describe_exception
from gearcheck.declare.calculation import Calculation
from gearcheck.declare.parts import Mounted, Part, outer_names
from gearcheck.declare.quantity import Quantity
from gearcheck.load.declarations import Owned
from gearcheck.load.registry import Registry
from gearcheck.load.scope import Junction, Node, Scope
from gearcheck.load.steps import Step
from gearcheck.load.vocabulary import TYPE_NAME

# For each part: its name, which entry of its whole's `parts` it is, its type, and its own layout.
Layout: TypeAlias = "tuple[tuple[str, int, str, Layout], ...]"


def scope_of(registry: Registry, design_type: str, layout: "Layout | None" = None) -> Scope:
    """Without a layout, a whole has every part that its type can name."""
    return _remembered(registry, design_type, layouts(registry, design_type)[0] if layout is None else layout)


@lru_cache(maxsize=128)
def _remembered(registry: Registry, design_type: str, layout: Layout) -> Scope:
    entry = registry.types[design_type]
    return Assembly(registry, design_type, layout) if entry.parts else Scope(registry, entry)


def layouts(registry: Registry, design_type: str) -> list[Layout]:
    """Layouts that between them hold each variant of each part, but for series."""
    variants: dict[str, list[tuple[int, str]]] = {}
    for index, part in enumerate(registry.types[design_type].parts):
        if part.type:
            variants.setdefault(part.name, []).append((index, part.type))
    return [
        tuple(
            (name, index, kind, layouts(registry, kind)[0])
            for name, entries in variants.items()
            for index, kind in [entries[min(choice, len(entries) - 1)]]
        )
        for choice in range(max(map(len, variants.values()), default=1))
    ]


class Assembly(Scope):
    def __init__(self, registry: Registry, design_type: str, layout: Layout) -> None:
        entry = registry.types[design_type]
        self._parts = {name: (entry.parts[at], scope_of(registry, kind, inner)) for name, at, kind, inner in layout}
        super().__init__(registry, entry)

    def _calculations(self) -> list[Owned]:
        owner = self.registry.type_owners[self.type.name]
        parts = {name: Mounted(s.kinds, s.settable, s.quantities.keys()) for name, (_, s) in self._parts.items()}
        try:
            connections = list(self.type.connect(parts)) if self.type.connect else []
        except Exception as error:
            raise PluginError(f"connecting the parts of {self.type.name} raised {describe_exception(error)}") from error
        if not all(isinstance(each, Calculation) for each in connections):
            raise PluginError(f"the connect function of {self.type.name} must return calculations")
        return super()._calculations() + [(owner, each) for each in connections]

    def _mount(self) -> None:
        self.inputs = set(self.settable)
        inside = {f"{name}.{inner}" for name, (_, scope) in self._parts.items() for inner in scope.settable}
        junction = Junction({}, [step for step in self.steps.values() if inside.intersection(step.outputs)])
        self.junctions.append(junction)
        for step in junction.wires:
            del self.steps[step.id]
            for name in step.outputs:
                self.providers.pop(name, None)
                # A wire that gives way to the design's own value says so by `absent`.
                if name not in step.absent:
                    self.driven.setdefault(name, []).append(step)
        for name, (part, scope) in self._parts.items():
            self._take_in(name + ".", scope)
            self._hand_down(name + ".", part, scope, junction)

    def _take_in(self, path: str, scope: Scope) -> None:
        under = path.__add__
        wires = [step for junction in scope.junctions for step in junction.wires]
        moved = {step: _under(path, step) for step in (*scope.steps.values(), *wires)}
        self.steps |= {moved[step].id: moved[step] for step in scope.steps.values()}
        for name, steps in scope.providers.items():
            if under(name) in self.providers:
                raise PluginError(f"{self.providers[under(name)][0].id} provides {under(name)}, which is no input")
            self.providers[under(name)] = [moved[step] for step in steps]
        self.driven |= {under(name): [moved[step] for step in steps] for name, steps in scope.driven.items()}
        self.junctions += [
            Junction({under(k): list(map(under, v)) for k, v in heirs.items()}, [moved[step] for step in steps])
            for heirs, steps in scope.junctions
        ]
        self.quantities |= {under(name): quantity for name, quantity in scope.quantities.items()}
        self.inputs.update(map(under, scope.inputs))
        self.fixed |= {under(name): value for name, value in scope.fixed.items()}
        self.cases |= {under(name): under(plain) for name, plain in scope.cases.items()}
        self.given_as |= {under(name): under(outer) for name, outer in scope.given_as.items()}
        self._alternatives |= {under(name): list(map(under, rest)) for name, rest in scope._alternatives.items()}
        for inner, node in scope.nodes.items():
            self.nodes[under(inner)] = node._replace(called={key: under(name) for key, name in node.called.items()})

    def _hand_down(self, path: str, part: Part, scope: Scope, junction: Junction) -> None:
        if not scope.type.parts:
            called = {member: part.binds.get(member, path + member) for member in self.registry.members.names}
            self.nodes[path] = Node(scope.type, scope.kinds, called)
        if part.type is None:
            self.quantities[path + TYPE_NAME] = self.registry.part_type
            self.settable.add(path + TYPE_NAME)
        self.fixed |= {path + name: value for name, value in part.sets.items()}
        free = [
            name
            for name in scope.quantities
            if name in scope.settable and name not in part.sets
            if not any(path + each in self.driven for each in (name, *scope.alternatives(name)))
        ]
        outside = outer_names(part, free)
        self.settable.update(path + name for name in free if name not in outside or not outside[name][1])
        for name, (outer, _) in outside.items():
            self._share(outer, scope.quantities[name])
            junction.heirs.setdefault(outer, []).append(path + name)
            self.given_as[path + name] = outer
            if others := [outside[other][0] for other in scope.alternatives(name) if other in outside]:
                self._alternatives[outer] = list(dict.fromkeys([*self.alternatives(outer), *others]))

    def _share(self, name: str, inner: Quantity) -> None:
        """Defaults stay with the parts. The whole offers every choice that one of them has."""
        known = self.quantities.get(name)
        if known is None:
            plain = inner.default is None and inner.same_as is None
            self.quantities[name] = inner if plain else attrs.evolve(inner, default=None, same_as=None)
        elif not set(inner.choices) <= set(known.choices):
            self.quantities[name] = attrs.evolve(known, choices=tuple(dict.fromkeys(known.choices + inner.choices)))
        self.settable.add(name)
        self.inputs.add(name)


def _under(path: str, step: Step) -> Step:
    label = path + step.id if step.part else f"{path[:-1]}/{step.id}"
    return Step(label, step.plugin, step.calculation, path.__add__, step.member, path + step.part)
