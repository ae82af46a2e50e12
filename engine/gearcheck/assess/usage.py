"""Which of a design's inputs reach a result, and what would put the others to use."""

from collections.abc import Iterator, Sequence

from gearcheck.compute.plan import Plan, Planner
from gearcheck.load.vocabulary import TYPE_NAME
from gearcheck.read.model import Design
from gearcheck.read.supplying import PRESET_NAME
from gearcheck.rules.judge import Trial, simplifier


def used_facts(design: Design, planner: Planner, plan: Plan, trials: Sequence[Trial]) -> set[str]:
    """The inputs and defaults that reach a result, a rule, or the choice of a calculation."""
    applying = [trial.test for trial in trials if not trial.when.is_constant(False)]
    used = {name for test in applying for term in (test.when, test.require) for name in term.names()}
    used.update(name for trial in trials for name in trial.when.names())
    used.update(path + TYPE_NAME for path in design.scope.nodes)
    for step in reversed(plan.steps):
        if not step.is_copy or step.outputs[0] in used or step.outputs[0] not in design.scope.inputs:
            used.update(step.when, step.takes)
    # A choice also counts when it switches a rule or a calculation off.
    choices = {name for name in planner.given if isinstance(planner.facts.get(name), bool | str)} - used
    simplify = simplifier(planner, undecided=choices)
    for trial in trials if choices else ():
        used.update(choices.intersection(simplify(trial.test.condition).names()))
    offered: dict[str, set[object]] = {}
    for step in design.scope.steps.values() if choices else ():
        for name in choices.intersection(step.when):
            if all(planner.facts.get(other) in words for other, words in step.when.items() if other not in choices):
                offered.setdefault(name, set()).update(step.when[name])
    used.update(name for name, words in offered.items() if planner.facts[name] not in words)
    used.update(name.rpartition(".")[0] for name in design.library if name in used and name not in planner.given)
    for name, origins in reversed(planner.connections.origins.items()):
        used.update(origins if name in used else ())
    return used | ({path + PRESET_NAME for path in design.scope.nodes} if used & design.assumed.keys() else set())


def unused_inputs(design: Design, planner: Planner, used: set[str]) -> Iterator[str]:
    for name in sorted(design.given):
        if name not in used:
            yield f"{name} is given, but no result depends on it{_hint(design, planner, name)}"


def _hint(design: Design, planner: Planner, name: str) -> str:
    """The fewest inputs that would put `name` to use."""
    scope, names = design.scope, {name}
    for junction in scope.junctions:
        names.update([heir for each in names for heir in junction.heirs.get(each, ())])
    names |= {key for key, q in scope.quantities.items() if q.same_as and scope.part_of(key) + q.same_as in names}
    names |= {key for key in design.library if key.rpartition(".")[0] in names}
    gaps = [
        gap
        for step in scope.steps.values()
        if step.outputs and not step.is_copy and names.intersection([*step.when, *step.takes])
        if step.applies(planner.given, planner.facts)
        if (gap := planner.gap(step.outputs[0])) and not gap.reason
    ]
    return "; to use it, add " + planner.describe_needs(min(gaps, key=lambda gap: len(gap.needs))) if gaps else ""
