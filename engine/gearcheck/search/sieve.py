"""Judging one chunk of designs after another, with one plan and no work repeated."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gearcheck.base.errors import InputError
from gearcheck.compute.evaluate import Batch
from gearcheck.compute.faults import Fault, any_of
from gearcheck.compute.plan import Planner
from gearcheck.declare.quantity import Mask
from gearcheck.read.model import Design
from gearcheck.rules.compiler import Compiler
from gearcheck.rules.coverage import no_rule, not_checked, silenced
from gearcheck.rules.interpreter import Interpreter
from gearcheck.rules.judge import NOWHERE, Outcome, Trial, decide, holds, judge, prepare, settle, unjudged
from gearcheck.rules.model import Rulebook, severities_down_to
from gearcheck.rules.mounting import Mover
from gearcheck.rules.syntax import ExpressionError, parse_expression
from gearcheck.rules.terms import Term, join, oriented, truth
from gearcheck.search.schedule import Schedule
from gearcheck.search.space import Chunk, Variable

VERDICTS = ("pass", "fail", "incomplete")
PASS, FAIL, INCOMPLETE = range(3)
# Large enough to spread Python's cost per calculation, small enough for the arrays in use to stay in cache.
_ROWS_PER_CHUNK = 32_768
_GRID_POINTS_PER_CHUNK = 131_072
_CURVES_PER_CHUNK = 2_048
_BLANK: dict[str, Any] = {"number": np.nan, "flag": False, "text": ""}


class Question(NamedTuple):
    """What a search wants to know about each design.

    With a `part`, what cannot be judged outside it is left out. If `quick`, so are the rules that are costly.
    """

    variables: tuple[Variable, ...]
    show: tuple[str, ...] = ()
    where: tuple[str, ...] = ()
    fail_on: str = "error"
    part: str = ""
    quick: bool = False


class Column(NamedTuple):
    label: str
    unit: str = ""
    whole: bool = False


class Judged(NamedTuple):
    """One chunk's results. The arrays broadcast to `shape`; `cause` indexes `causes`; `kept` is what `where` left."""

    shape: tuple[int, ...]
    values: dict[str, NDArray[Any]]
    verdict: NDArray[np.uint8]
    cause: NDArray[np.uint16]
    causes: list[str]
    kept: Mask | None
    rejections: Counter[str]

    def flat(self, array: NDArray[Any]) -> NDArray[Any]:
        """One entry for each design that is kept."""
        full = np.broadcast_to(array, self.shape)
        return full.ravel() if self.kept is None else full[self.kept]


class Sieve:
    """Computes only what the deciding rules and the shown columns need."""

    def __init__(
        self, design: Design, book: Rulebook, question: Question, own: Mapping[str, str] | None = None
    ) -> None:
        """`design` has one value for each variable of words. `own` are more expressions, in the part's names."""
        self.question = question
        self.variables = [variable for variable in question.variables if not variable.words]
        self.lacking: dict[str, str] = {}
        varied = dict.fromkeys((variable.name for variable in self.variables), np.nan)
        design = design.replacing(varied, varied)
        self.planner = Planner(design.scope, design.stated, design.library)
        self.severities = severities_down_to(question.fail_on)
        every = prepare(book, design, self.planner)
        self.book, self.warnings = book, [*book.warnings, *dict.fromkeys(silenced(design, every, self.planner))]
        self.not_checked = not_checked(book, every, self.planner)
        applying = [trial for trial in every if not trial.when.is_constant(False)]
        self.trials = [trial for trial in applying if trial.test.rule.severity in self.severities]
        self.trials = [
            t for t in self.trials if t.test.part.startswith(question.part) or not (t.when_gap or t.require_gap)
        ]
        self.spared = _costly(self.trials, self.planner) if question.quick else set()
        self.trials = [trial for trial in self.trials if trial.label not in self.spared]
        # The lesser rules are needed only to tell whether any rule applies.
        covered = {trial.test.part for trial in applying if trial.when.is_constant(True)}
        witnesses = [trial for trial in applying if trial.when.is_constant(True) or trial.test.part not in covered]
        always = covered.issuperset(design.scope.leaves())
        self._witnesses = (
            None if always else [trial._replace(require=truth(True), require_gap=None) for trial in witnesses]
        )
        self.judges = bool(applying)
        compiler = Compiler(design.scope.registry, book.parameter_terms)
        asked = [text for text in question.show if text not in ("verdict", "cause")]
        labels = {variable.label: variable.name for variable in question.variables}
        self.terms = {text: self._compile(labels.get(text, text), "show", compiler) for text in asked}
        self.shown = {text: term for text, term in self.terms.items() if text not in labels}
        conditions = [self._compile(text, "where", compiler) for text in question.where]
        conditions = [term for term in conditions if not (question.part and f"where {term.source}" in self.lacking)]
        inside = {
            label: Mover(question.part, "")(compiler.term(parse_expression(text)))
            for label, text in (own or {}).items()
        }
        self.own = {label: term for label, term in inside.items() if settle(term, self.planner)[1] is None}
        self.where = join("and", conditions) if conditions else None
        terms = [*self.terms.values(), *self.own.values(), *([self.where] if self.where else [])]
        wanted = {name for term in terms for name in term.names()}
        wanted.update(name for trial in (*self.trials, *(self._witnesses or ())) for name in trial.names())
        self.batch = Batch(self.planner.plan(wanted), self.planner.facts, self._unit_shape())
        self._schedule = Schedule(self.batch.plan, self.variables, wanted)
        self._ranges: tuple[tuple[int, int], ...] | None = None

    def restart(self, design: Design) -> None:
        """Forget the last chunk, and take the numbers of a design that gives the same inputs and choices."""
        self.planner = self.planner.with_values(design.stated, design.library)
        self.batch, self._ranges = Batch(self.batch.plan, self.planner.facts, self._unit_shape()), None

    def _unit_shape(self) -> tuple[int, ...]:
        return (1,) * (1 + max(variable.axis for variable in self.question.variables))

    def _compile(self, text: str, use: str, compiler: Compiler) -> Term:
        try:
            term = compiler.condition(text) if use == "where" else compiler.term(parse_expression(text))
        except ExpressionError as error:
            raise InputError(f"{use} {text}: {error}") from None
        term, gap = settle(term, self.planner)
        if gap:
            self.lacking[f"{use} {text}"] = self.planner.describe_gap(gap)
            return term._replace(op="constant", source=text, args=(), value=_BLANK[term.kind])
        if term.axis:
            raise InputError(f"{use} {text}: it is a list along {term.axis}; ask for max({text}) or min({text})")
        return term

    @property
    def columns(self) -> list[Column]:
        quantities = self.planner.scope.quantities
        varied = [(each.label, quantities[each.name], bool(each.words)) for each in self.question.variables]
        return [
            Column(label) if words else Column(label, q.unit, q.kind == "integer") for label, q, words in varied
        ] + [
            Column(label, term.unit.symbol, term.op == "name" and quantities[term.value].kind == "integer")
            for label, term in self.shown.items()
        ]

    @property
    def chunk_size(self) -> int:
        plan = self.batch.plan
        if any(plan.quantity(name).axis for name in plan.provider):
            has_both = any(plan.quantity(name).axis for name in plan.plain if name in plan.provider)
            return _CURVES_PER_CHUNK // 16 if has_both else _CURVES_PER_CHUNK
        return _ROWS_PER_CHUNK if len(self._unit_shape()) == 1 else _GRID_POINTS_PER_CHUNK

    def limits(self) -> dict[str, dict[str, float]]:
        """For each shown quantity, the fixed numbers that deciding rules compare it with."""
        labels = {term.value: label for label, term in self.shown.items() if term.op == "name"}
        found: dict[str, dict[str, float]] = {}
        for trial in self.trials:
            for term in trial.require.args if trial.require.op == "and" else [trial.require]:
                if term.op in (">=", ">", "<=", "<"):
                    value, _, limit = oriented(term, negated=False)
                    if value.op == "name" and value.value in labels and limit.op == "constant":
                        found.setdefault(labels[value.value], {})[trial.test.rule.id] = limit.value
        return found

    def idle_variables(self) -> list[str]:
        """The varied inputs that reach neither a deciding rule nor a column."""
        return [label for name, label, *_ in self.variables if name not in self.batch.plan.sources]

    def evaluate(self, chunk: Chunk) -> list[tuple[Trial, Outcome]]:
        """Run the steps that depend on an axis whose range differs from the last chunk's, and judge."""
        last, self._ranges = self._ranges, None
        moved = {axis for axis, span in enumerate(chunk.ranges) if last is None or span != last[axis]}
        self.batch.shape = chunk.shape
        for name, _, axis, _ in self.variables:
            if axis in moved:
                self.batch.vary(name, chunk.values[name])
        self.batch.run(self._schedule.steps(self.batch, None if last is None else moved))
        self._ranges = chunk.ranges
        return [(trial, judge(trial, self.batch)) for trial in self.trials]

    def kept(self, chunk: Chunk) -> Mask:
        """Where the conditions hold, in the chunk that was last evaluated."""
        return np.broadcast_to(holds(self.where or truth(True), self.batch)[0], chunk.shape)

    def run(self, chunk: Chunk) -> Judged:
        judged = self.evaluate(chunk)
        refusals = self.batch.refusals()
        invalid = any_of(refusals)
        failed, unknown = decide(judged, self.severities)
        ruleless = {}
        if self._witnesses is not None:
            ruleless = unjudged(self.book, self.planner.scope, [(t, judge(t, self.batch)) for t in self._witnesses])
            unknown = reduce(np.logical_or, ruleless.values(), unknown)
        verdict = np.where(failed, np.uint8(FAIL), np.where(unknown, np.uint8(INCOMPLETE), np.uint8(PASS)))
        verdict = verdict if invalid is None else np.where(invalid, np.uint8(INCOMPLETE), verdict)
        kept = self.kept(chunk) if self.where else None
        values = {variable.label: chunk.values[variable.name] for variable in self.variables}
        values |= {label: self.value(term) for label, term in self.shown.items()}
        reasons = [*self._reasons(judged, refusals), *((where, no_rule(part)) for part, where in ruleless.items())]
        reasons = [(where, text) for where, text in reasons if where.any()]
        causes = list(dict.fromkeys(["", *(text for _, text in reasons)]))
        cause = np.zeros(np.broadcast_shapes(verdict.shape, *(where.shape for where, _ in reasons)), np.uint16)
        for where, text in reversed(reasons):
            np.copyto(cause, causes.index(text), where=where)
        counted = kept if invalid is None else ~invalid if kept is None else kept & ~invalid
        rejections = Counter({trial.label: _count(outcome.unwaived, counted, chunk.shape) for trial, outcome in judged})
        return Judged(chunk.shape, values, verdict, cause, causes, kept, +rejections)

    def value(self, term: Term) -> NDArray[Any]:
        """An expression's values in the chunk that was last evaluated; blank where a design has none."""
        worked = Interpreter(self.batch, term)
        value, faulty = np.asarray(worked.result), any_of([*worked.faults, *self.batch.refusals()])
        return value if faulty is None else np.where(faulty, _BLANK[term.kind], value)

    def _reasons(self, judged: list[tuple[Trial, Outcome]], refusals: list[Fault]) -> Iterator[tuple[Mask, str]]:
        """Why designs do not pass, the deepest cause first: invalid, impossible, against a rule, or lacking input."""
        yield from ((fault.where, fault.cause) for fault in refusals)
        seen = set(refusals)
        for _, outcome in judged:
            for fault in outcome.faults:
                if outcome.applies.all():
                    yield from [] if fault in seen else [(fault.where, fault.cause)]
                    seen.add(fault)
                elif fault not in seen:
                    yield fault.where & outcome.unknown, fault.cause
        yield from ((outcome.unwaived, trial.label) for trial, outcome in judged)
        for trial, outcome in judged:
            if gap := trial.when_gap or trial.require_gap:
                yield outcome.unknown, self.planner.describe_gap(gap)


def _costly(trials: list[Trial], planner: Planner) -> set[str]:
    """The labels of those that need a costly calculation."""
    following = set[str]()
    for step in planner.plan(name for trial in trials for name in trial.names()).steps:
        if step.declared.costly or (following and any(name in following for name in step.takes)):
            following.update(step.outputs)
    return {trial.label for trial in trials if following and not following.isdisjoint(trial.names())}


def _count(where: Mask, among: Mask | None, shape: tuple[int, ...]) -> int:
    if where is NOWHERE:
        return 0
    where = where if among is None else where & among
    return int(np.count_nonzero(where)) * (int(np.prod(shape)) // where.size)
