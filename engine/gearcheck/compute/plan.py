"""Choosing and ordering the calculations that a design needs."""

import copy
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

import attrs
import networkx as nx

from gearcheck.base.errors import PluginError
from gearcheck.base.text import either, listing
from gearcheck.compute.calls import Call, call_of
from gearcheck.compute.connecting import Connections
from gearcheck.compute.lifting import Lifting
from gearcheck.declare.quantity import Quantity, Value
from gearcheck.load.scope import Scope
from gearcheck.load.steps import Step


class Need(NamedTuple):
    """A missing input: the calculations that take it, and the settable quantity that would do in its place."""

    takers: frozenset[str] = frozenset()
    instead: str | None = None


class Gap(NamedTuple):
    """Why a quantity cannot be computed: inputs are missing, or it does not exist for this design."""

    needs: Mapping[str, Need] = {}
    reason: str | None = None


def merge_gaps(gaps: Iterable[Gap]) -> Gap:
    needs: dict[str, Need] = {}
    reason = None
    for gap in gaps:
        reason = reason or gap.reason
        for name, need in gap.needs.items():
            known = needs.setdefault(name, need)
            if known is not need:
                needs[name] = Need(known.takers | need.takers, need.instead if need.instead == known.instead else None)
    return Gap(needs, reason)


@attrs.frozen(eq=False, repr=False, slots=False)
class Plan:
    """The steps to run, in order, and the inputs and defaults that they read."""

    scope: Scope
    steps: tuple[Step, ...]
    sources: frozenset[str]
    provider: Mapping[str, Step]
    plain: Mapping[str, str]

    @cached_property
    def calls(self) -> dict[Step, Call]:
        def has_value(name: str) -> bool:
            return name in self.provider or name in self.sources

        return {
            step: call_of(
                step, [name for name in step.outputs if self.provider.get(name) is step], has_value, self.quantity
            )
            for step in self.steps
        }

    def quantity(self, name: str) -> Quantity:
        """The declaration of `name`; for a lifted step's output, that of the plain quantity."""
        return self.scope.quantities[self.plain.get(name, name)]


class Planner:
    """Plans for one design. It looks at which quantities are given and at choices, never at numbers."""

    def __init__(self, scope: Scope, given: Mapping[str, Value], library: Mapping[str, Value]) -> None:
        self.scope = scope
        self.given = {*given, *scope.fixed}
        self.facts: dict[str, Value] = {
            name: quantity.default for name, quantity in scope.quantities.items() if quantity.default is not None
        }
        self.facts |= {**library, **scope.fixed, **given}
        self.connections = Connections(scope, self.given, self.facts)
        applying = [step for step in scope.steps.values() if step.applies(self.given, self.facts)]
        offers = {name: step for step in applying for name in step.outputs}
        self._provider = {name: step for name, step in offers.items() if name not in self.given and name not in library}
        self._provider |= self.connections.steps
        self.overridden = {
            name: step
            for name, step in offers.items()
            if name in given and not (step.is_copy or step.declared.as_given) and not scope.quantities[name].one_of
        }
        for name in self._provider:
            self.facts.pop(name, None)
        self._plain = Lifting(scope, self._provider).plain
        self._guards = [step for step in applying if not step.outputs]
        self._gaps: dict[str, Gap] = {}
        self._blocked: dict[Step, int] = {}
        self._order = self._sorted(self._build_graph())
        for step in self._order:
            if not all(map(self.has, step.needs)):
                self._blocked[step] = len(self._blocked)

    def with_values(self, given: Mapping[str, Value], library: Mapping[str, Value]) -> "Planner":
        """The same plans, for a design that differs only in its numbers."""
        other = copy.copy(self)
        other.facts = self.facts | {name: value for name, value in {**library, **given}.items() if name in self.facts}
        return other

    def upstream(self, names: Iterable[str]) -> set[Step]:
        """The steps that lead to `names`, whether or not the design gives enough to run them."""
        found, pending = set[Step](), list(names)
        while pending:
            if (step := self._provider.get(pending.pop())) and step not in found:
                found.add(step)
                pending += step.takes
        return found

    def _build_graph(self) -> "nx.DiGraph[Step]":
        graph: nx.DiGraph[Step] = nx.DiGraph()
        graph.add_nodes_from([*self._provider.values(), *self._guards])
        provider = self._provider
        graph.add_edges_from([(provider[name], step) for step in graph for name in step.takes if name in provider])
        return graph

    def _sorted(self, graph: "nx.DiGraph[Step]") -> list[Step]:
        try:
            return list(nx.topological_sort(graph))
        except nx.NetworkXUnfeasible:
            links = [
                f"{taker.id} needs {next(name for name in taker.takes if self._provider.get(name) is maker)} "
                f"from {maker.id}"
                for maker, taker, *_ in nx.find_cycle(graph)
            ]
            raise PluginError("the calculations form a cycle: " + "; ".join(links)) from None

    def _explain(self, name: str) -> None:
        """Most steps of a design are blocked, and nobody asks why; so this waits until someone does."""
        found, pending = set[Step](), [name]
        while pending:
            step = self._provider.get(name := pending.pop())
            if step in self._blocked and step not in found and name not in self._gaps:
                found.add(step)
                pending += step.needs
        for step in sorted(found, key=self._blocked.__getitem__):
            self._find_gaps(step)

    def _find_gaps(self, step: Step) -> None:
        gaps = []
        for name in step.needs:
            if (gap := self.gap(name)) is not None:
                taken = Need(frozenset([step.id]))
                gaps.append(
                    gap._replace(needs={key: need if need.takers else taken for key, need in gap.needs.items()})
                )
        gap = merge_gaps(gaps)
        for name in step.outputs:
            if self._provider.get(name) is not step:
                continue
            self._gaps[name] = gap
            plain = self._plain.get(name, name)
            if self._could_be_given(plain) and not step.is_copy and not self.scope.quantities[plain].one_of:
                own = self._written_as(plain)
                needs = {key: need._replace(instead=need.instead or own) for key, need in gap.needs.items()}
                self._gaps[name] = Gap({own: Need()}) if gap.reason else Gap(needs)

    def _written_as(self, name: str) -> str:
        """The name under which the design file gives an input to every part that takes it."""
        while name in self.scope.given_as:
            name = self.scope.given_as[name]
        return name

    def _could_be_given(self, name: str) -> bool:
        return name not in self.given and self._written_as(name) in self.scope.settable

    def has(self, name: str) -> bool:
        """Whether `name` has a value for this design. It is much cheaper than asking why not."""
        return name in self.facts or (name in self._provider and self._provider[name] not in self._blocked)

    def gap(self, name: str) -> Gap | None:
        """Why `name` has no value for this design, or None if it has one."""
        if self.has(name):
            return None
        if name in self._provider:
            self._explain(name)
        elif name not in self._gaps:
            self._gaps[name] = self._unprovided(name)
        return self._gaps[name]

    def _unprovided(self, name: str) -> Gap:
        if self._could_be_given(name):
            return Gap({self._written_as(name): Need()})
        steps = self.scope.driven.get(self._written_as(name)) or self.scope.providers.get(name)
        if not steps and name in self.scope.cases:
            return Gap(reason=f"{name} has no value, as the design has no cases")
        if not steps:
            note = self.scope.registry.broken_note
            note = "" if note and self.scope.registry.declared(name) else note
            kind = self.scope.nodes[self.scope.part_of(name)].type.name
            return Gap(reason=f"{name} is not defined for {kind} designs{note}")
        gaps = [self._unmet(name, step) for step in steps]
        return min(gaps, key=lambda gap: (gap.reason is not None, len(gap.needs)))

    def _unmet(self, name: str, step: Step) -> Gap:
        if clash := sorted(step.absent.intersection(self.given)):
            return Gap(reason=f"{name} does not apply when {listing(clash)} is given")
        missing = sorted(step.given.difference(self.given))
        for choice, allowed in step.when.items():
            if choice not in self.facts and None not in allowed:
                missing.append(choice)
            elif self.facts.get(choice) not in allowed:
                words = sorted("left out" if word is None else str(word).lower() for word in allowed)
                return Gap(reason=f"{name} applies only when {choice} is {listing(words, 'or')}")
        # Name the step's other missing inputs too, so that the user learns of all of them in one go.
        missing += [
            each
            for each in step.needs
            if each in self.scope.inputs and each not in self.facts and each not in self._provider
        ]
        taker = frozenset([step.id])
        return Gap({each: Need(taker) for key in missing for each in self._sources_of(key)})

    def _sources_of(self, name: str) -> Iterable[str]:
        """What the design file must give for an input to count as given."""
        name = self._written_as(name)
        driven = next((each for each in (name, *self.scope.alternatives(name)) if each in self.scope.driven), None)
        if driven is None:
            return [name]
        lacking = (sorted(step.given.difference(self.given)) for step in self.scope.driven[driven])
        return [each for key in min(lacking, key=len) if key != name for each in self._sources_of(key)]

    def plan(self, targets: Iterable[str]) -> Plan:
        """The steps for those of `targets` that can be computed. Guards always run."""
        wanted = list(targets)
        guards = [step for step in self._guards if step not in self._blocked]
        pending = wanted + [name for step in guards for name in step.takes]
        needed, seen = set(guards), set[str]()
        while pending:
            name = pending.pop()
            if name in seen or not self.has(name):
                continue
            seen.add(name)
            if (step := self._provider.get(name)) and step not in needed:
                needed.add(step)
                pending += step.takes
        return Plan(
            scope=self.scope,
            steps=tuple(step for step in self._order if step in needed),
            sources=frozenset(seen.intersection(self.facts)),
            provider={name: step for name, step in self._provider.items() if step in needed},
            plain=self._plain,
        )

    def alternatives(self, name: str, need: Need) -> list[str]:
        """What may be given in place of a missing input."""
        others = [other for other in self.scope.alternatives(name) if other in self.scope.settable]
        return others or ([need.instead] if need.instead else [])

    def describe_needs(self, gap: Gap) -> str:
        return listing(either(name, self.alternatives(name, need)) for name, need in sorted(gap.needs.items()))

    def describe_gap(self, gap: Gap) -> str:
        return gap.reason or "missing " + self.describe_needs(gap)
