"""All that follows from a design's shape: which inputs it gives, its choices and its rules, but none of its numbers."""

from functools import cached_property, lru_cache
from typing import Any

from gearcheck.assess.snapshot import describe_rules
from gearcheck.assess.usage import unused_inputs, used_facts
from gearcheck.base.version import __version__
from gearcheck.compute.plan import Planner, merge_gaps
from gearcheck.declare.quantity import Quantity
from gearcheck.load.steps import Step
from gearcheck.read.model import Design
from gearcheck.read.supplying import PRESET_NAME
from gearcheck.rules.coverage import idle_steps, not_checked, silenced
from gearcheck.rules.findings import not_applicable
from gearcheck.rules.judge import prepare
from gearcheck.rules.model import Rulebook


class Preparation:
    """Worked out once for all designs of one shape, so that checking them in a loop costs only the arithmetic."""

    def __init__(self, design: Design, book: Rulebook) -> None:
        self._design, self._book, scope = design, book, design.scope
        self.planner = Planner(scope, design.stated, design.library)
        self._idle: dict[frozenset[Step], set[Step]] = {}
        self.trials = prepare(book, design, self.planner)
        applying = [trial for trial in self.trials if not trial.when.is_constant(False)]
        mentioned = [term.value for trial in applying for term in trial.test.mentions.values() if term.op == "name"]
        judged = [name for trial in self.trials for name in trial.names()]
        computable = [name for name in scope.providers if name not in scope.cases and name not in self.planner.facts]
        self.plan = self.planner.plan([*computable, *self.planner.given, *judged, *mentioned])

    @cached_property
    def blank_checks(self) -> list[dict[str, Any]]:
        return [not_applicable(trial, self.plan.scope) for trial in self.trials]

    def idle_steps(self, among: frozenset[Step]) -> set[Step]:
        if among not in self._idle:
            self._idle[among] = idle_steps(self._book, self.trials, self.planner, among) if among else set()
        return self._idle[among]

    @cached_property
    def used(self) -> set[str]:
        return used_facts(self._design, self.planner, self.plan, self.trials)

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {step.id: step for step in self.plan.steps}

    @cached_property
    def silenced(self) -> list[str]:
        return list(silenced(self._design, self.trials, self.planner))

    @cached_property
    def unused(self) -> list[str]:
        return list(unused_inputs(self._design, self.planner, self.used))

    @cached_property
    def offers(self) -> dict[str, list[str]]:
        """For each missing input, the presets with which it would be missing no more."""
        design, found = self._design, dict[str, list[str]]()
        wanted = {name for trial in self.trials if not trial.when.is_constant(False) for name in trial.require.names()}
        lacking = merge_gaps(filter(None, map(self.planner.gap, wanted))).needs
        is_open = PRESET_NAME in design.scope.settable and PRESET_NAME not in design.given
        for preset in design.scope.registry.presets if is_open else ():
            other = design.with_values({PRESET_NAME: preset})
            gaps = list(filter(None, map(Planner(other.scope, other.stated, other.library).gap, wanted)))
            if not any(gap.reason for gap in gaps):
                for name in lacking.keys() - merge_gaps(gaps).needs.keys():
                    found.setdefault(name, []).append(preset)
        return found

    @cached_property
    def recorded(self) -> list[tuple[str, Quantity, bool]]:
        """The quantities that the record holds, each with whether it is computed."""
        facts, plan = self.planner.facts, self.plan
        return [
            (name, quantity, name in plan.provider)
            for name, quantity in plan.scope.quantities.items()
            if (name in plan.provider and not (name in plan.plain and plan.quantity(name).axis))
            or (name in facts and (name in self._design.given or name in self.used or name in plan.sources))
        ]

    @cached_property
    def sections(self) -> dict[str, Any]:
        """The record's entries that no number changes. Records share them, and hand out only copies."""
        scope = self.plan.scope
        handed = sorted(self.planner.given)
        parts = {
            path[:-1]: {
                "kinds": list(node.kinds),
                "members": dict(node.called),
                "handed": [name[len(path) :] for name in handed if name.startswith(path)],
            }
            for path, node in scope.nodes.items()
            if path
        }
        return {
            "not_checked": not_checked(self._book, self.trials, self.planner),
            **({"assumed": assumed} if (assumed := [n for n in self._design.assumed if n in self.used]) else {}),
            "kinds": list(scope.kinds),
            **({"parts": parts} if parts else {}),
            "calculations": {step.id: self._described(step) for step in self.plan.steps},
            **describe_rules(self._book),
            "plugins": self._plugins(),
        }

    def _described(self, step: Step) -> dict[str, Any]:
        plan = self.plan
        inputs = {
            symbol: name for symbol, name in step.arguments.items() if name in plan.provider or name in plan.sources
        }
        outputs = [name for name in step.outputs if plan.provider.get(name) is step]
        entry = {"plugin": step.plugin, "source": step.declared.source, "inputs": inputs, "outputs": outputs}
        return entry | ({"same_as": step.takes[0]} if step.is_copy else {})

    def _plugins(self) -> list[dict[str, str]]:
        loaded = self.plan.scope.registry.plugins.loaded
        names = {step.plugin for step in self.plan.steps} | {name for name in loaded if not loaded[name].installed}
        own = [{"name": "gearcheck", "version": __version__}]
        return own + [{"name": name, "version": loaded[name].version} for name in sorted(names)]


class _Shape:
    """A design and its rules as a cache key."""

    def __init__(self, design: Design, book: Rulebook) -> None:
        self.design, self.book = design, book
        given, library = (
            frozenset([(name, value if isinstance(value, bool | str) else None) for name, value in values.items()])
            for values in (design.stated, design.library)
        )
        self.key = design.scope, book, given, library, design.waivers, frozenset(design.assumed)

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Shape) and self.key == other.key


@lru_cache(maxsize=64)
def _remembered(shape: _Shape) -> Preparation:
    return Preparation(shape.design, shape.book)


def preparation_for(design: Design, book: Rulebook) -> Preparation:
    return _remembered(_Shape(design, book))
