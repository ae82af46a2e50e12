"""One design's outcome of a rule, put into words and numbers."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from gearcheck.base.phrases import Measure, Phrase, spoken
from gearcheck.base.text import format_number
from gearcheck.compute.evaluate import Batch
from gearcheck.compute.plan import Planner
from gearcheck.load.scope import Scope
from gearcheck.rules import functions
from gearcheck.rules.interpreter import Interpreter
from gearcheck.rules.judge import Outcome, Trial, identity
from gearcheck.rules.model import PLACEHOLDER
from gearcheck.rules.terms import Term, oriented
from gearcheck.rules.waiving import extent

_WORDS = {">=": "at least", ">": "above", "<=": "at most", "<": "below", "==": "equal to", "!=": "other than"}


class _Reading(NamedTuple):
    """The comparison that decides a rule."""

    holds: bool
    message: Phrase
    value: float | None = None
    limit: float | None = None
    margin: float | None = None
    unit: str = ""

    @property
    def slack(self) -> float:
        if self.margin is None or self.value is None or self.limit is None:
            return math.inf if self.holds else -math.inf
        return self.margin / (max(abs(self.value), abs(self.limit)) or 1.0)


def not_applicable(trial: Trial, scope: Scope) -> dict[str, Any]:
    """The record's entry for a check that does not apply. Every other entry starts from it."""
    test = trial.test
    condition = test.gate if trial.gated_off else test.when if not test.when.is_constant(True) else trial.when
    entry = identity(test, scope) | {"status": "not_applicable", "severity": test.rule.severity}
    entry |= {"value": None, "limit": None, "margin": None, "unit": ""}
    return entry | {"message": f"applies only when {condition.source}"}


class Findings:
    """Words the checks of one design. `phrases` collects each sentence's measures."""

    def __init__(self, batch: Batch, planner: Planner) -> None:
        self.batch, self.planner = batch, planner
        troubles = chain(*batch.raised.values(), *batch.cautions.values())
        self.phrases: dict[str, Phrase] = {fault.describe(): fault.phrase(fault.units) for fault in troubles}

    def entry(self, trial: Trial, outcome: Outcome, blank: dict[str, Any]) -> dict[str, Any]:
        """`blank` is what `not_applicable` gives for the trial."""
        if outcome.unknown:
            gap = trial.when_gap or (trial.require_gap if outcome.applies else None)
            cause = self.planner.describe_gap(gap) if gap else outcome.faults[0].describe()
            lacks = {"lacks": sorted(gap.needs)} if gap and not gap.reason else {}
            return blank | {"status": "not_evaluated", "message": cause, **lacks}
        if not outcome.applies:
            return blank
        reading = self._read(trial.require, negated=False)
        entry = blank | {"value": reading.value, "limit": reading.limit, "margin": reading.margin, "unit": reading.unit}
        entry |= {"status": "pass", "message": self._said(reading.message)}
        if not outcome.failed:
            return entry
        rule = trial.test.rule
        why, fix = (self._said(tuple(self._filled(text, trial))) for text in (rule.why, rule.fix))
        entry |= {"status": "fail", "why": why, "fix": fix}
        if trial.waiver is None:
            return entry
        if outcome.unwaived:
            beyond = f"; the waiver covers only values {extent(trial.waiver)}"
            return entry | {"message": self._said((*reading.message, beyond))}
        stated = {"waiver": trial.waiver.reason, "waived_by": trial.waiver.by, "waiver_covers": extent(trial.waiver)}
        return entry | {"status": "waived"} | {key: text for key, text in stated.items() if text}

    def _said(self, phrase: Phrase) -> str:
        text = spoken(phrase)
        self.phrases[text] = phrase
        return text

    def _one(self, term: Term) -> Any:
        if term.op == "constant":
            return term.value
        value = self.batch.values[term.value] if term.op == "name" else Interpreter(self.batch, term).result
        return np.asarray(value).item()

    def _read(self, term: Term, negated: bool) -> _Reading:
        if term.op == "not":
            return self._read(term.args[0], not negated)
        if term.op in ("and", "or") and term.value != "in":
            readings = [self._read(argument, negated) for argument in term.args]
            if (term.op == "and") != negated:
                return min(readings, key=lambda reading: (reading.holds, reading.slack))
            best = max(readings, key=lambda reading: (reading.holds, reading.slack))
            options = tuple(piece for reading in readings for piece in ("; or: ", *reading.message))
            return best if best.holds else best._replace(message=options[1:])
        if term.op in functions.COMPARE and term.args[0].kind == "number":
            return self._read_comparison(term, negated)
        is_true = bool(self._one(term))
        message = f"{term.source} is {str(is_true).lower()}"
        if term.value == "in" and term.args[0].args[0].kind == "number":
            subject = term.args[0].args[0]
            value, unit = float(self._one(subject)), subject.unit.symbol
            phrase = f"{message}: {subject.source} is ", Measure(value, unit)
            return _Reading(is_true != negated, phrase, value, unit=unit)
        return _Reading(is_true != negated, (message,))

    def _read_comparison(self, term: Term, negated: bool) -> _Reading:
        left, op, right = oriented(term, negated)
        value, limit, unit = float(self._one(left)), float(self._one(right)), left.unit.symbol
        holds = bool(functions.COMPARE[op](value, limit))
        excess = 0.0 if functions.COMPARE["=="](value, limit) else value - limit
        margin = {">": excess, "<": -excess, "=": -abs(excess), "!": abs(excess)}[op[0]] + 0.0
        digits = 5
        if excess and abs(excess) < 1e-3 * abs(limit):
            digits = next((n for n in range(5, 13) if format_number(value, n) != format_number(limit, n)), 12)
        shown, bound = Measure(value, unit, digits), Measure(limit, unit, digits)
        origin = "" if right.literal or right.source == str(bound) else f" ({right.source})"
        message = f"{left.source} is ", shown, f"; it must be {_WORDS[op]} ", bound, origin
        return _Reading(holds, message, value, limit, margin if math.isfinite(margin) else None, unit)

    def _filled(self, text: str, trial: Trial) -> Iterator[str | Measure]:
        """A rule's prose, with its members named as the design names them, and its placeholders' values."""
        mentions, values = trial.test.mentions, self.batch.values
        for role, member in self.planner.scope.registry.members.roles(_member(trial)).items():
            text = text.replace("{" + role + "}", member)
        text, position = self.planner.scope.reworded(text, trial.test.part), 0
        for match in PLACEHOLDER.finditer(text):
            if (term := mentions.get(match[1])) is None:
                continue
            yield text[position : match.start()]
            position = match.end()
            rounding: Any = match[2]
            if term.op == "name" and (term.value not in values or self.batch.faults[term.value] or term.axis):
                yield str(term.value)
            elif term.kind == "number":
                yield Measure(float(self._one(term)), term.unit.symbol, 4, rounding)
            else:
                yield str(self._one(term))
        yield text[position:]


def _member(trial: Trial) -> str | None:
    return (trial.test.subject or "")[len(trial.test.part) :] or None
