"""Which steps a sweep's next chunk must run again, and which values it may then let go."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cache

import numpy as np

from gearcheck.compute.evaluate import Batch
from gearcheck.compute.plan import Plan
from gearcheck.load.steps import Step
from gearcheck.search.space import Variable


@cache
def _keep_freed_memory() -> None:
    """glibc keeps twice the largest block that it has freed, up to 32 MB; more it returns, and must fault in again."""
    np.empty(30 << 20, np.uint8)


class Schedule:
    def __init__(self, plan: Plan, variables: Iterable[Variable], wanted: Collection[str]) -> None:
        _keep_freed_memory()
        follows = {variable.name: frozenset([variable.axis]) for variable in variables}
        self._axes: dict[Step, frozenset[int]] = {}
        takers = defaultdict[str, list[Step]](list)
        for step in plan.steps:
            self._axes[step] = frozenset[int]().union(*(follows.get(name, ()) for name in step.takes))
            follows |= {name: self._axes[step] for name in step.outputs if plan.provider.get(name) is step}
            for name in step.takes:
                takers[name].append(step)
        # A value is spent if it is made anew whenever it is needed again. Its memory then serves the next, from cache.
        self._spent = defaultdict[Step, list[str]](list)
        for name, maker in plan.provider.items():
            if name not in wanted and all(self._axes[taker] == self._axes[maker] for taker in takers[name]):
                self._spent[[maker, *takers[name]][-1]].append(name)

    def steps(self, batch: Batch, moved: set[int] | None) -> Iterator[Step]:
        """The steps that follow one of the axes that `moved`; for the first chunk, which has None, all of them."""
        for step, axes in self._axes.items():
            if moved is None or axes & moved:
                yield step
                batch.forget(self._spent[step])
