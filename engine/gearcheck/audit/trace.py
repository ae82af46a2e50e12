"""How a quantity or a finding came about, as a tree down to the inputs."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from gearcheck.assess.assessment import Assessment
from gearcheck.assess.recording import make_record
from gearcheck.base.errors import InputError
from gearcheck.base.text import either, fold, listing, quoted, suggestion
from gearcheck.compute.plan import Gap
from gearcheck.load.steps import Step
from gearcheck.render.display import Display
from gearcheck.rules.judge import Trial

_FORMULA_LINES = 12


class Tracer:
    def __init__(self, assessment: Assessment, depth: int, units: str) -> None:
        self.assessment, self.depth = assessment, depth
        self.record = make_record(assessment)
        self.display = Display(units, [self.record])
        self.values = self.record.section("values")
        self.causes = self.record.section("not_evaluated")
        self.told: set[Step] = set()
        self.was_cut = False

    def explain(self, subject: str) -> Iterator[str]:
        scope = self.assessment.scope
        part, expand = scope.part_of(fold(subject)), scope.registry.members.expand
        written = [part + each for each in expand(fold(subject)[len(part) :])]
        names = [name for each in written if (name := scope.spelling(each) or scope.registry.spelling(each))]
        checks = zip(self.assessment.trials, self.record.checks, strict=True)
        found = [(trial, check) for trial, check in checks if fold(subject) in map(fold, _titles(trial))]
        if not names and not found:
            rules = self.assessment.book.rules
            if fold(subject) in map(fold, rules):
                yield f"{subject} is switched off."
                return
            hint = suggestion(subject, [*self.assessment.scope.quantities, *rules])
            raise InputError(f"{quoted(subject)} is neither a quantity nor a rule of this design's rulesets{hint}")
        # `contact-ratio` is a rule and `tip-rounding` is not; only the spelling can tell where both exist.
        if found and (not names or "-" in subject):
            blocks = [list(self.finding(trial, check)) for trial, check in found]
        else:
            blocks = [list(self.quantity(name, "", self.depth)) for name in names]
        for index, block in enumerate(blocks):
            yield from [""] * bool(index) + block
        if self.was_cut:
            yield from ("", "Lines that end in ... go deeper: raise --depth, or explain that quantity.")

    def finding(self, trial: Trial, check: dict[str, Any]) -> Iterator[str]:
        rule = trial.test.rule
        yield f"{trial.label}: {check['status'].replace('_', ' ')} ({rule.severity}, from {rule.ruleset})"
        margin = None if check["margin"] is None else self.display.measure(check["margin"], check["unit"], 4)
        details = {
            "result": self.display.message(check["message"]),
            "margin": margin,
            "require": trial.test.require.source,
            "when": trial.test.when.source if rule.when else None,
            "why": self.display.message(check.get("why", "")),
            "fix": self.display.message(check.get("fix", "")),
            "waiver": check.get("waiver"),
            "source": rule.source,
            "to enable it, give": rule.routes[0][-1].needs if trial.gated_off else None,
        }
        yield from (f"  {label}: {text}" for label, text in details.items() if text)
        names = dict.fromkeys([*trial.when.names(), *trial.require.names()])
        yield from self.branches([("", name) for name in names], self.depth)

    def quantity(self, name: str, symbol: str, depth: int) -> Iterator[str]:
        label = f"{symbol} = {name}" if symbol and symbol != name else name
        if (gap := self.assessment.planner.gap(name)) is not None:
            yield from self.gap(label, gap)
            return
        step = self.assessment.plan.provider.get(name)
        if step is None and name not in self.assessment.planner.facts:
            yield f"{label}: not evaluated: no calculation takes it"
            return
        head = (
            f"{label}: not evaluated: {self.causes[name]}" if name in self.causes else f"{label} = {self.value(name)}"
        )
        if step is None:
            yield f"{head}  ({self.origin(name)})"
        elif step in self.told:
            yield f"{head}  (see above)"
        elif depth <= 0:
            self.was_cut = True
            yield f"{head}  ..."
        else:
            self.told.add(step)
            yield head
            yield from self.derivation(name, step, depth)

    def derivation(self, name: str, step: Step, depth: int) -> Iterator[str]:
        arguments = [(symbol, each) for symbol, each in step.arguments.items() if each in self.assessment.batch.values]
        notes = [self.assessment.plan.quantity(name).description, f"{step.id}: {step.declared.source}"]
        if not step.is_copy:
            notes += ["  " + line for line in formula_lines(step.declared.function)]
        if len(step.outputs) > 1:
            notes.append(f"It is result {step.outputs.index(name) + 1} of {len(step.outputs)}.")
        yield from (("│ " if arguments else "  ") + note for note in notes if note)
        yield from self.branches(arguments, depth - 1)

    def branches(self, children: list[tuple[str, str]], depth: int) -> Iterator[str]:
        for index, (symbol, name) in enumerate(children, 1):
            first, rest = ("└─ ", "   ") if index == len(children) else ("├─ ", "│  ")
            for number, line in enumerate(self.quantity(name, symbol, depth)):
                yield (rest if number else first) + line

    def value(self, name: str) -> str:
        found = self.assessment
        value = found.planner.facts[name] if name in found.planner.facts else found.batch.values[name]
        if name in self.values or isinstance(value, np.ndarray):
            value = self.values[name]["value"] if name in self.values else np.ravel(value).tolist()
        return self.display.measure(value, found.plan.quantity(name).unit)

    def origin(self, name: str) -> str:
        design = self.assessment.design
        if name in design.assumed:
            return f"assumed by {design.sources[name]}"
        if name not in design.given:
            return f"from the library, {design.sources[name]}" if name in design.sources else self._fixed(name)
        overridden = self.values[name].get("overrides")
        place = f", line {design.lines[name]}" if name in design.lines else ""
        return f"given{place}" + (f", in place of {overridden}" if overridden else "")

    def _fixed(self, name: str) -> str:
        planner = self.assessment.planner
        if origins := planner.connections.origins.get(name):
            return f"from {listing(origins)}"
        return "set by the whole" if name in planner.given else "default"

    def gap(self, label: str, gap: Gap) -> Iterator[str]:
        if gap.reason:
            yield f"{label}: not evaluated: {gap.reason}"
            return
        yield f"{label}: not evaluated. Add:"
        for name, need in sorted(gap.needs.items()):
            quantity = self.assessment.scope.quantities.get(name) or self.assessment.scope.registry.quantities[name]
            unit = f" ({quantity.unit})" if quantity.unit else ""
            yield f"  {either(name, self.assessment.planner.alternatives(name, need))}: {quantity.description}{unit}"


def _titles(trial: Trial) -> list[str]:
    return [trial.label, trial.test.rule.id, f"{trial.test.rule.id} ({trial.test.subject})"]


def formula_lines(function: Callable[..., Any]) -> list[str]:
    """The function's own statements. They are the formula, so there is no second copy to go stale."""
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except (OSError, TypeError, SyntaxError):
        return []
    if not isinstance(definition, ast.FunctionDef):
        return []
    lines = []
    for statement in definition.body:
        if isinstance(statement, ast.AnnAssign) and statement.value:
            lines.append(f"{ast.unparse(statement.target)} = {ast.unparse(statement.value)}")
        elif not isinstance(statement, ast.Expr):  # Docstrings and range checks are not part of the formula.
            lines += ast.unparse(statement).splitlines()
    lines = [line.replace("np.", "") for line in lines]
    return lines if len(lines) <= _FORMULA_LINES else [*lines[: _FORMULA_LINES - 2], "...", lines[-1]]
