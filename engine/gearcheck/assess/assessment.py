"""One design, calculated in full and judged."""

from gearcheck.assess.preparation import preparation_for
from gearcheck.base.errors import Problem, raise_problems
from gearcheck.compute.evaluate import Batch
from gearcheck.read.model import Design
from gearcheck.rules.judge import judge, unjudged
from gearcheck.rules.model import Rulebook


class Assessment:
    def __init__(self, design: Design, book: Rulebook) -> None:
        self.design, self.book, self.scope = design, book, design.scope
        self.prepared = preparation_for(design, book)
        self.planner = self.prepared.planner.with_values(design.stated, design.library)
        self.trials, self.plan = self.prepared.trials, self.prepared.plan
        self.batch = Batch(self.plan, self.planner.facts)
        self.batch.run()
        self._refuse_contradictions()
        self.judged = [(trial, judge(trial, self.batch)) for trial in self.trials]
        self.unjudged = unjudged(book, self.scope, self.judged)

    def _refuse_contradictions(self) -> None:
        problems = []
        for fault in self.batch.refusals():
            names = [*fault.step.given, *fault.step.takes] if fault.step else []
            lines = [line for name in names if (line := self.design.line_of(name))]
            problems.append(
                Problem(fault.describe(), self.design.file, max(lines, default=self.design.lines.get("type")))
            )
        raise_problems(problems)
