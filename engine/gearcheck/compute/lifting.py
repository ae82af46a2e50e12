"""Working a quantity out again for each case: only the steps downstream of what the cases change run twice."""

from typing import Any

import numpy as np

from gearcheck.declare.calculation import calculation, per_case
from gearcheck.load.scope import Scope
from gearcheck.load.steps import Step


def _in_every_case(value: Any, cases: Any) -> Any:
    return np.asarray(value)


class Lifting:
    """Adds the lifted steps to `provider`. `plain` maps each name that they bring to its plain quantity."""

    def __init__(self, scope: Scope, provider: dict[str, Step]) -> None:
        self.scope, self.provider = scope, provider
        self.plain: dict[str, str] = {}
        self._changed = [plain for name, plain in scope.cases.items() if name in provider]
        self._varies = dict.fromkeys(self._changed, True)
        takers = list(dict.fromkeys(provider.values())) if self._changed else []
        for name in [each for step in takers for each in step.takes if each in scope.cases]:
            self._lift(scope.cases[name])

    def _changes(self, name: str) -> bool:
        if name not in self._varies:
            self._varies[name] = False
            taken = self.provider[name].takes if name in self.provider else []
            # What sums up the cases has one value for all of them.
            self._varies[name] = self.scope.cases.keys().isdisjoint(taken) and any(map(self._changes, taken))
        return self._varies[name]

    def _lift(self, name: str) -> None:
        if per_case(name) in self.provider:
            return
        if not self._changes(name):
            self._hold(name)
            return
        step = self.provider[name]
        varying = list(filter(self._changes, step.takes))

        def rename(each: str) -> str:
            return per_case(each) if each in (*varying, *step.outputs) else each

        lifted = Step(per_case(step.id), step.plugin, step.calculation, rename, step.member, step.part, lifted=True)
        for output in step.outputs:
            if self.provider.get(output) is step and per_case(output) not in self.provider:
                self.provider[per_case(output)], self.plain[per_case(output)] = lifted, output
        for each in varying:
            self._lift(each)

    def _hold(self, name: str) -> None:
        """A value that is given, or that the cases do not reach, holds in all of them."""
        part = self.scope.part_of(name)
        cases = next((each for each in self._changed if self.scope.part_of(each) == part), self._changed[0])
        owner = self.provider[per_case(cases)].plugin
        inputs = {"value": name, "cases": per_case(cases)}
        held = calculation(inputs=inputs, outputs=[per_case(name)], source="The same in every case")(_in_every_case)
        self.provider[per_case(name)] = Step(per_case(name), owner, held, part=part, lifted=True)
        self.plain[per_case(name)] = name
