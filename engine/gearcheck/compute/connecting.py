"""What reaches the parts of one design from outside: shared inputs, and wires. Restated inputs come the same way."""

from collections.abc import MutableMapping

from gearcheck.base.errors import PluginError, describe_exception
from gearcheck.declare.calculation import wire
from gearcheck.declare.quantity import Value
from gearcheck.load.scope import Scope
from gearcheck.load.steps import Step


class Connections:
    """Works from the outside in. Choices are handed on at once, because the plan depends on them.

    Attributes:
        steps: The step that brings each number.
        origins: For each choice that came from outside, the inputs that it follows from.
    """

    def __init__(self, scope: Scope, given: set[str], facts: MutableMapping[str, Value]) -> None:
        self.scope, self.given, self.facts = scope, given, facts
        self.steps: dict[str, Step] = {}
        self.origins: dict[str, tuple[str, ...]] = {}
        for junction in scope.junctions:
            for name, outer in scope.inherited(junction, given):
                self._inherit(name, outer)
            for step in junction.wires:
                if step.applies(given, facts):
                    self._follow(step)
        for step in scope.restating:
            if step.applies(given, facts) and given.isdisjoint(step.outputs):
                self._follow(step)

    def _inherit(self, name: str, outer: str) -> None:
        quantity, part = self.scope.quantities[name], self.scope.part_of(name)
        if quantity.numeric:
            owner = self.scope.registry.type_owners[self.scope.nodes[self.scope.part_of(outer)].type.name]
            label = f"{part[:-1]}/{owner}.shared_{name[len(part) :].replace('.', '_')}"
            self.steps[name] = Step(label, owner, wire(name, outer), part=part)
        elif quantity.kind != "choice" or self.facts[outer] in quantity.choices:
            self.facts[name], self.origins[name] = self.facts[outer], (outer,)
        else:
            return  # A method for another kind of part.
        self.given.add(name)

    def _follow(self, step: Step) -> None:
        self.given.update(step.outputs)
        if all(self.scope.quantities[name].numeric for name in step.outputs):
            self.steps |= dict.fromkeys(step.outputs, step)
            return
        names = tuple(step.takes)
        if len(step.outputs) > 1 or any(self.scope.quantities[name].numeric for name in names):
            raise PluginError(f"{step.id} gives a part a choice, so it may take only choices, and return only that one")
        try:
            choice = step.declared.function(**{symbol: self.facts.get(name) for symbol, name in step.arguments.items()})
        except Exception as error:
            raise PluginError(f"calculation {step.id} raised {describe_exception(error)}") from error
        self.facts[step.outputs[0]], self.origins[step.outputs[0]] = choice, (*names, *step.when)
