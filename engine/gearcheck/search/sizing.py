"""`gearcheck.size`: from a duty to complete designs that pass. Plugins supply the candidates."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from gearcheck.assess.assessment import Assessment
from gearcheck.assess.checking import Checker, Rulesets, Source
from gearcheck.assess.recording import make_record
from gearcheck.assess.snapshot import as_file
from gearcheck.base.errors import InputError, PluginError, describe_exception
from gearcheck.base.text import listing
from gearcheck.compute.plan import merge_gaps
from gearcheck.declare.quantity import Array, Mask, names
from gearcheck.declare.record import Record, check_key
from gearcheck.declare.sizing import Candidates, Option, Refinable, Sizing
from gearcheck.read.model import Design
from gearcheck.rules.loading import load_rulebook
from gearcheck.rules.model import SEVERITIES, Rulebook, blocks, passes
from gearcheck.rules.terms import Term
from gearcheck.search.conflicts import Conflicts
from gearcheck.search.mending import Search
from gearcheck.search.pool import Pool
from gearcheck.search.sieve import Question, Sieve
from gearcheck.search.space import Variable, build_space

_LEADERS = 40
# A whole holds thousands of arrays at once.
_MOST_ROWS = 12_000
_MOST_COSTLY = 500


class Proposal(NamedTuple):
    """A complete `design` as a dict, the inputs that were `chosen` for it, what it is `best` at, and its `record`."""

    design: dict[str, Any]
    chosen: dict[str, Any]
    best: tuple[str, ...]
    objectives: dict[str, float]
    record: Record


def size(
    duty: Source,
    *,
    minimize: Iterable[str] = (),
    where: Iterable[str] = (),
    top: int = 3,
    fail_on: str = "error",
    rulesets: Rulesets = None,
    overrides: Mapping[str, Any] | None = None,
    plugins: Iterable[object] = (),
    progress: Callable[[int, int], object] | None = None,
) -> list[Proposal]:
    """Complete a design that leaves things open, in up to `top` ways that really differ. The best comes first.

    The list is empty if nothing passes. `minimize` and `where` are expressions; the rest is as for `sweep`.
    """
    design, book = Checker(rulesets, overrides, plugins).read(duty)
    return Sizer(design, book, names(minimize), names(where or ()), fail_on, progress).proposals(top)


class Sizer:
    """One search. It remembers what was tried, to say why nothing passed."""

    def __init__(
        self,
        design: Design,
        book: Rulebook,
        minimize: tuple[str, ...],
        where: tuple[str, ...],
        fail_on: str,
        progress: Callable[[int, int], object] | None = None,
    ) -> None:
        if fail_on not in SEVERITIES:
            raise InputError("fail_on takes a severity")
        self.design, self.book, self.where, self.fail_on, self.progress = design, book, where, fail_on, progress
        self.no_rules = load_rulebook([], design.scope.registry)
        self.tried = self._planned = 0
        self.conflicts: dict[str, Conflicts] = {}
        self._sample: tuple[Design, dict[str, float]] = design, {}
        self.notes: dict[str, None] = {}
        self.missing: Design | None = None
        own = self.sizing("").objectives
        labels = {expression: label for label, expression in own.items()}
        self.asked = minimize
        self.objectives = {labels.get(each, f"least {each}"): each for each in minimize} | dict(own)
        self.units: dict[str, str] = {}
        self._sieves: dict[object, Sieve] = {}
        self._spared: set[str] = set()
        self._late: dict[str, None] = {}

    def offered(self, path: str) -> Sizing | None:
        scope = self.design.scope
        entries: list[Sizing] = [entry for _, entry in scope.registry.plugins.collect("gearcheck_sizings", Sizing)]
        return next((each for kind in scope.nodes[path].kinds for each in entries if kind in names(each.types)), None)

    def sizing(self, path: str) -> Sizing:
        if (found := self.offered(path)) is None:
            kind = self.design.scope.nodes[path].type.name
            advice = "write one in full, and improve it with gearcheck fix or sweep"
            raise InputError(f"no plugin says how to size a {kind} design; {advice}", self.design.file)
        return found

    def proposals(self, top: int) -> list[Proposal]:
        pool, found = _Duty(self, self.design, "").search(rough=False), []
        for row, labels in islice(pool.choices(), top + 10) if pool else ():
            assert pool is not None
            chosen = pool.row(row)
            design, record, added = self._finished(self.design.with_values(chosen))
            if passes(record, self.fail_on):
                chosen |= added
                costs = {self.objectives[label]: float(values[row]) for label, values in pool.costs.items()}
                found.append(Proposal(as_file(design), chosen, tuple(labels), costs, record))
            if len(found) >= top:
                break
        return sorted(found, key=lambda proposal: next(iter(proposal.objectives.values())))

    def _finished(self, design: Design) -> tuple[Design, Record, dict[str, float]]:
        """Costly rules judge only the finalists. Where one objects, `fix` may add inputs that are still open."""
        record = make_record(Assessment(design, self.book))
        objections = {check_key(check) for check in record.checks if blocks(check, "warning")}
        if not objections & self._spared:
            return design, record, {}
        search = Search(design, self.book, "warning", design.given, objections - self._spared)
        search.run({})
        self._late |= {check_key(check): None for check in search.record.checks if blocks(check, self.fail_on)}
        return search.design, search.record, search.changes

    def conflict(self) -> list[str]:
        """The rules that no candidate met together, in the last part that had none to offer."""
        cores = (each.core() for each in reversed(self.conflicts.values()) if not self._late)
        return next(filter(None, cores), [])

    def obstacles(self) -> list[str]:
        """Why nothing passed, where no limit is to blame: the plugins' notes, and what stopped a candidate."""
        if self._late:
            return [f"The best of them fail {listing(self._late)}, which would take too long to judge on all."]
        design, conflict = self._sample[0].with_values(self._sample[1]), self.conflict()
        try:
            checks = make_record(Assessment(design, self.book)).checks
        except InputError as error:
            return [*self.notes, *(problem.message for problem in error.problems if not conflict)]
        stopped = [c["message"] for c in checks if c["status"] == "not_evaluated" and conflict == [check_key(c)]]
        return [*self.notes, *stopped]

    def pool(self, design: Design, path: str, candidates: Candidates) -> Pool | None:
        """Those of one set that pass with the fewest warnings."""
        fixed, rows = _left_open(design, path, candidates)
        if not next(iter(rows.values())).size:
            return None
        space, design = build_space(design.scope, {}, rows), design.with_values(fixed) if fixed else design
        sieve, best = self._sieve(design, path, space.variables), None
        self._sample = design, {name: float(values[len(values) // 2]) for name, values in rows.items()}
        if self._lacks_inputs(sieve):
            return None
        if space.size > _MOST_COSTLY and any(step.declared.costly for step in sieve.batch.plan.steps):
            asked = listing([*self.asked, *self.where], "or")
            raise InputError(f"{asked} takes too long for {space.size:,} candidates; size without it, then sweep")
        goals, conflicts = self._goals(sieve, path), self.conflicts.setdefault(path, Conflicts())
        shown = {name: sieve.own[name] for name in self.sizing(path).shows if name in sieve.own}
        self._planned += space.size
        sieve.restart(design)
        for chunk in space.chunks(min(sieve.chunk_size, _MOST_ROWS)):
            is_sound, warnings = conflicts.sift(sieve, chunk, self.fail_on)
            is_sound = is_sound & np.isfinite(sieve.value(next(iter(goals.values()))))
            warnings = warnings + sum(each.where for found in sieve.batch.cautions.values() for each in found)
            if is_sound.any():
                kept = is_sound & (warnings == (fewest := warnings[is_sound].min()))
                inputs = {name: values[kept] for name, values in chunk.values.items()}
                costs, results = _worked(sieve, goals, kept), _worked(sieve, shown, kept)
                best = Pool(fixed, inputs, costs, int(fewest), np.arange(*chunk.ranges[0])[kept], results).joined(best)
            self.tried += chunk.shape[0]
            if self.progress:
                self.progress(self.tried, self._planned)
        sieve.restart(design)  # frees its arrays
        return best

    def _sieve(self, design: Design, path: str, variables: tuple[Variable, ...]) -> Sieve:
        """Planning costs more than judging, so designs that differ only in their numbers share a sieve."""
        form = frozenset((name, v if isinstance(v, bool | str) else None) for name, v in design.stated.items())
        if (key := (path, form, variables)) not in self._sieves:
            sizing, lowest = self.sizing(path), max(self.fail_on, "warning", key=SEVERITIES.index)
            question = Question(variables, tuple(self.objectives.values()), self.where, lowest, path, quick=True)
            own = {**sizing.objectives, **{name: name for name in sizing.shows}} if path else {}
            self._sieves[key] = Sieve(design, self.book, question, own)
            self._spared |= self._sieves[key].spared
        return self._sieves[key]

    def _lacks_inputs(self, sieve: Sieve) -> bool:
        """No number can make up for those. One candidate is kept, whose check names them."""
        deciding = [trial for trial in sieve.trials if trial.test.rule.severity == "error"]
        gaps = [
            trial.when_gap or trial.require_gap for trial in deciding if trial.when_gap or trial.when.is_constant(True)
        ]
        if merge_gaps(filter(None, gaps)).needs:
            self.missing = self._sample[0].with_values(self._sample[1])
        return self.missing is not None

    def _goals(self, sieve: Sieve, path: str) -> dict[str, Term]:
        """In a part, the whole's first objective leads once that part completes it."""
        known = {label: sieve.terms[e] for label, e in self.objectives.items() if f"show {e}" not in sieve.lacking}
        if path:
            leading = {label: known[label] for label in list(self.objectives)[:1] if label in known}
            return (
                leading
                | {key: term for key, term in sieve.own.items() if key in self.sizing(path).objectives}
                | leading
            )
        first = next(iter(self.objectives.values()))
        for asked in (*(f"show {each}" for each in (first, *self.asked)), *(f"where {each}" for each in self.where)):
            if asked in sieve.lacking:
                raise InputError(f"cannot work out {asked.partition(' ')[2]}: {sieve.lacking[asked]}", self.design.file)
        if wrong := [term.source for term in known.values() if term.kind != "number"]:
            raise InputError(f"{wrong[0]} is not a number, so it cannot be minimised")
        self.units = {self.objectives[label]: term.unit.symbol for label, term in known.items()}
        return known


class _Duty:
    """The whole, or one part of it once the parts before it are chosen."""

    def __init__(self, sizer: Sizer, design: Design, path: str) -> None:
        self._sizer, self._design, self._path = sizer, design, path

    @cached_property
    def record(self) -> Record:
        record = make_record(Assessment(self._design, self._sizer.no_rules))
        return record.parts[self._path[:-1]] if self._path else record

    def note(self, reason: str) -> None:
        self._sizer.notes[f"{self._path[:-1]}: {reason}" if self._path else reason] = None

    def can_size(self, name: str) -> bool:
        return self._sizer.offered(f"{self._path}{name}.") is not None

    def size_part(self, name: str, inputs: Candidates, *, rough: bool = False) -> list[Option]:
        path = f"{self._path}{name}."
        added = {self._path + key: value for key, value in inputs.items() if self._path + key not in self._design.given}
        pool = _Duty(self._sizer, self._design.with_values(added), path).search(rough)
        if pool is None:
            return []
        return [
            Option(
                {key[len(self._path) :]: v for key, v in pool.row(row).items()},
                tuple(labels),
                pool.first[row],
                pool.warnings,
                {name: float(values[row]) for name, values in pool.shown.items()},
            )
            for row, labels in islice(pool.choices(), len(pool.costs) + 1)
        ]

    def search(self, rough: bool) -> Pool | None:
        best, refine = None, None
        with _blaming(self._design.scope.nodes[self._path].type.name, self._design.file):
            for offered in self._sizer.sizing(self._path).candidates(self):
                found, finer = self._pool(offered)
                if found and (best is None or found.warnings < best.warnings):
                    best, refine = found, finer
                if self._sizer.missing or (best and (rough or not best.warnings)):
                    break
            found = best
            while found and refine:
                found, refine = self._pool(refine(found.leaders(_LEADERS)))
                best, refine = found.joined(best) if found else best, None if rough else refine
        return best

    def _pool(self, offered: Refinable) -> tuple[Pool | None, Callable[[Any], Refinable] | None]:
        candidates, refine = offered if isinstance(offered, tuple) else (offered, None)
        return self._sizer.pool(self._design, self._path, candidates), refine


def _worked(sieve: Sieve, terms: Mapping[str, Term], kept: Mask) -> dict[str, Array]:
    """A design that has no value comes last."""
    values = {label: np.broadcast_to(sieve.value(term), kept.shape)[kept] for label, term in terms.items()}
    return {label: np.nan_to_num(column, nan=np.inf) for label, column in values.items()}


def _left_open(design: Design, path: str, candidates: Candidates) -> tuple[dict[str, Any], dict[str, Any]]:
    """The single choices, and the columns of numbers, for the inputs that the design does not give."""
    offered = {path + name: values for name, values in candidates.items()}
    numbers = {name: values for name, values in offered.items() if not isinstance(values, bool | str)}
    rows = dict(zip(numbers, map(np.ravel, np.broadcast_arrays(*numbers.values())), strict=True))
    left = [name for name in offered if design.given.keys().isdisjoint([name, *design.scope.alternatives(name)])]
    columns = {name: rows[name] for name in left if name in rows}
    if path and not columns:
        # A part that is complete is its own only candidate.
        columns = {name: np.array([design.given[name]]) for name in rows if name in design.given}
    if not columns:
        raise InputError(f"{path[:-1] or 'the design'} leaves nothing open; use gearcheck check or fix", design.file)
    return {name: offered[name] for name in left if name not in rows}, columns


@contextmanager
def _blaming(design_type: str, file: str | None) -> Iterator[None]:
    try:
        yield
    except PluginError:
        raise
    except InputError as error:
        raise InputError(problem._replace(file=problem.file or file) for problem in error.problems) from None
    except MemoryError:
        raise
    except Exception as error:
        raise PluginError(f"sizing a {design_type} design raised {describe_exception(error)}") from error
