"""Judging a batch of designs by a rulebook."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from gearcheck.compute.evaluate import Batch
from gearcheck.compute.faults import Fault, any_of
from gearcheck.compute.plan import Gap, Planner, merge_gaps
from gearcheck.declare.quantity import Mask
from gearcheck.declare.record import check_key
from gearcheck.load.scope import Scope
from gearcheck.load.vocabulary import TYPE_NAME
from gearcheck.read.model import Design, Waiver
from gearcheck.rules.interpreter import Interpreter
from gearcheck.rules.model import Rulebook, Test
from gearcheck.rules.mounting import mounted
from gearcheck.rules.terms import Simplifier, Term, truth
from gearcheck.rules.waiving import cover, waiver_of, waivers_by_rule

NOWHERE: Mask = np.zeros((), dtype=bool)
EVERYWHERE: Mask = np.ones((), dtype=bool)
_NOT_COVERED = truth(False)


class Trial(NamedTuple):
    """A test made ready for one design: simplified, with what it lacks, and with the design's waiver of it."""

    test: Test
    when: Term
    require: Term
    when_gap: Gap | None
    require_gap: Gap | None
    gated_off: bool
    waiver: Waiver | None
    covered: Term
    label: str

    def names(self) -> list[str]:
        """The quantities that must be computed to judge it."""
        if self.when.is_constant(False) or self.when_gap:
            return []
        return self.when.names() + ([] if self.require_gap else self.require.names())


class Outcome(NamedTuple):
    """Per design: whether the rule applies, fails, could not be judged, and fails beyond any waiver."""

    applies: Mask
    failed: Mask
    unknown: Mask
    faults: list[Fault]
    unwaived: Mask = NOWHERE


NOT_APPLICABLE = Outcome(NOWHERE, NOWHERE, NOWHERE, [])


def settle(term: Term, planner: Planner) -> tuple[Term, Gap | None]:
    """`term` simplified for the planner's design, and what the design lacks to work it out."""
    simple = simplifier(planner)(term)
    return simple, _gap(simple, planner)


def _gap(term: Term, planner: Planner) -> Gap | None:
    gaps = [gap for name in term.names() if (gap := planner.gap(name)) is not None]
    return merge_gaps(gaps) if gaps else None


def simplifier(planner: Planner, also_given: Collection[str] = (), undecided: Collection[str] = ()) -> Simplifier:
    def look_up(part: Term) -> bool | str | None:
        if part.op == "given":
            return part.value in planner.given or part.value in also_given
        if part.op == "available":
            return planner.has(part.value)
        if part.op == "is":
            path, kind = part.value
            return path in planner.scope.nodes and kind in planner.scope.nodes[path].kinds
        fact = planner.scope.type.name if part.value == TYPE_NAME else planner.facts.get(part.value)
        return fact if isinstance(fact, bool | str) and part.value not in undecided else None

    return Simplifier(look_up)


def prepare(book: Rulebook, design: Design, planner: Planner) -> list[Trial]:
    waivers, simplify = waivers_by_rule(book, design), simplifier(planner)
    trials = []
    for test, condition, label in labelled(book, design.scope):
        when = simplify(condition)
        if design.scope.registry.taken and _is_for_a_namesake(test, design.scope):
            test = test._replace(when=(when := truth(False, "the type is the bundled one of that name")))
        is_off = when.is_constant(False)
        gated_off = is_off and simplify(test.gate).is_constant(False) and not simplify(test.when).is_constant(False)
        require = when if is_off else simplify(test.require)
        waiver = waiver_of(test, waivers[test.rule.id], design.scope) if test.rule.id in waivers else None
        covered = simplify(cover(test.require, waiver, design.file)) if waiver else _NOT_COVERED
        gaps = (None, None) if is_off else (_gap(when, planner), _gap(require, planner))
        trials.append(Trial(test, when, require, *gaps, gated_off, waiver, covered, label))
    return trials


@lru_cache(maxsize=64)
def labelled(book: Rulebook, scope: Scope) -> list[tuple[Test, Term, str]]:
    return [(test, test.condition, check_key(identity(test, scope))) for test in mounted(book, scope)]


def _is_for_a_namesake(test: Test, scope: Scope) -> bool:
    """An installed ruleset that gives way was not written for another package's type of the same name."""
    registry, name = scope.registry, scope.nodes[test.part].type.name
    owner = registry.ruleset_owners.get(test.rule.ruleset)
    return ("design type", name) in registry.taken and owner is not None and owner.gives_way(test.rule.ruleset)


def identity(test: Test, scope: Scope) -> dict[str, Any]:
    """The entries that name a check. `called` is there if the design file knows the subject by another name."""
    called = test.subject and scope.called(test.subject)
    return {"rule": test.rule.id, "subject": test.subject} | ({"called": called} if called != test.subject else {})


def judge(trial: Trial, batch: Batch) -> Outcome:
    if trial.when.is_constant(False):
        return NOT_APPLICABLE
    if trial.when_gap:
        return Outcome(NOWHERE, NOWHERE, EVERYWHERE, [])
    applies, undecided, faults = holds(trial.when, batch)
    if trial.require_gap:
        return Outcome(applies, NOWHERE, _either(undecided, applies), faults)
    met, unknown, more_faults = holds(trial.require, batch)
    failed = ~_either(met, unknown)
    if applies is not EVERYWHERE:
        failed, unknown = failed & applies, unknown if unknown is NOWHERE else unknown & applies
    unwaived = failed & ~holds(trial.covered, batch)[0] if trial.waiver else failed
    return Outcome(applies, failed, _either(undecided, unknown), faults + more_faults, unwaived)


def holds(term: Term, batch: Batch) -> tuple[Mask, Mask, list[Fault]]:
    """Where `term` is known to be true, where it is not known, and why not."""
    if term.is_constant(True):
        return EVERYWHERE, NOWHERE, []
    worked = Interpreter(batch, term)
    result, unknown = np.asarray(worked.result, dtype=bool), any_of(worked.faults)
    return (result, NOWHERE, []) if unknown is None else (result & ~unknown, unknown, worked.faults)


def _either(first: Mask, second: Mask) -> Mask:
    return second if first is NOWHERE else first if second is NOWHERE else first | second


def decide(judged: Iterable[tuple[Trial, Outcome]], severities: tuple[str, ...] = ("error",)) -> tuple[Mask, Mask]:
    """Where a rule of one of `severities` fails without a waiver, and where one could not be judged."""
    failed = unknown = NOWHERE
    for trial, outcome in judged:
        if outcome is not NOT_APPLICABLE and trial.test.rule.severity in severities:
            failed = _either(failed, outcome.unwaived)
            unknown = _either(unknown, outcome.unknown)
    return failed, unknown


def unjudged(book: Rulebook, scope: Scope, judged: Iterable[tuple[Trial, Outcome]]) -> dict[str, Mask]:
    """Where no rule applies, for each part that has such designs. Asking for no ruleset at all is granted."""
    covered = dict.fromkeys(scope.leaves() if book.rulesets else (), NOWHERE)
    for trial, outcome in judged:
        part = trial.test.part
        if part in covered and outcome.applies is EVERYWHERE:
            del covered[part]
        elif part in covered:
            covered[part] = _either(covered[part], _either(outcome.applies, outcome.unknown))
    return {part: ~where for part, where in covered.items() if not where.all()}
