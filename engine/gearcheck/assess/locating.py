"""The line of the design file that has most to do with a finding."""

from collections import deque
from typing import Any

from gearcheck.assess.assessment import Assessment
from gearcheck.rules.judge import Trial


def finding_lines(found: Assessment, checks: list[dict[str, Any]]) -> dict[str, int]:
    if not found.design.lines:
        return {}
    lines = {"": found.design.lines.get("type", 1)}
    for trial, check in zip(found.trials, checks, strict=True):
        if check["status"] in ("fail", "waived", "not_evaluated") and (line := _line(found, trial)):
            lines[trial.label] = line
    return lines


def _line(found: Assessment, trial: Trial) -> int | None:
    """The judged quantity if it is given, else the nearest input upstream, the subject's own before any other."""
    subject, queue = trial.test.subject, deque(trial.require.names())
    upstream = dict.fromkeys(queue)
    while queue:
        step = found.plan.provider.get(queue.popleft())
        for taken in step.takes if step else ():
            if taken not in upstream:
                upstream[taken] = None
                queue.append(taken)
    own = [name for name in upstream if subject and name.startswith(subject + ".")]
    lines = map(found.design.line_of, (*trial.require.names()[:1], *own, *upstream, f"{trial.test.part}type"))
    return next(filter(None, lines), None)
