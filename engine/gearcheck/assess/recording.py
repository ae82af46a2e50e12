"""Writing down how every number and finding of one design came about."""

from collections.abc import Iterator
from typing import Any

from gearcheck.assess.assessment import Assessment
from gearcheck.assess.locating import finding_lines
from gearcheck.assess.notices import notices
from gearcheck.assess.snapshot import describe_design, plain
from gearcheck.base.version import FORMAT_VERSION
from gearcheck.compute.plan import merge_gaps
from gearcheck.declare.record import Context, Record
from gearcheck.rules.findings import Findings
from gearcheck.rules.judge import NOT_APPLICABLE, decide


def make_record(found: Assessment) -> Record:
    findings = Findings(found.batch, found.planner)
    checks = [
        blank if outcome is NOT_APPLICABLE else findings.entry(trial, outcome, blank)
        for (trial, outcome), blank in zip(found.judged, found.prepared.blank_checks, strict=True)
    ]
    failed, unknown = decide(found.judged)
    data = {
        "gearcheck": FORMAT_VERSION,
        "design": describe_design(found.design),
        "verdict": "fail" if failed.any() else "incomplete" if unknown.any() or found.unjudged else "pass",
        "values": dict(_values(found)),
        "not_evaluated": dict(_causes(found)),
        "checks": checks,
        "missing": list(_missing(found)),
        **found.prepared.sections,
        **({"reading": list(found.design.warnings)} if found.design.warnings else {}),
        "warnings": list(dict.fromkeys(notices(found, checks))),
    }
    design, plugins = found.design, found.scope.registry.plugins.extra
    context = Context(design.units, findings.phrases, found.prepared.steps, plugins)
    return Record(data, design.file, finding_lines(found, checks), context)


def _values(found: Assessment) -> Iterator[tuple[str, dict[str, Any]]]:
    computed, faults, provider = found.batch.values, found.batch.faults, found.plan.provider
    for name, quantity, is_computed in found.prepared.recorded:
        if not is_computed:
            yield (
                name,
                {"value": plain(found.planner.facts[name], quantity), "unit": quantity.unit, **_origin(found, name)},
            )
        elif not faults[name]:
            value = plain(computed[name], quantity)
            yield name, {"value": value, "unit": quantity.unit, "origin": "computed", "calculation": provider[name].id}


def _origin(found: Assessment, name: str) -> dict[str, str]:
    design, planner = found.design, found.planner
    if name in design.given:
        return {"origin": "given"} | ({"overrides": planner.overridden[name].id} if name in planner.overridden else {})
    if origins := planner.connections.origins.get(name):
        return {"origin": "default", "source": f"Follows from {', '.join(origins)}"}
    return {"origin": "default"} | ({"source": design.sources[name]} if name in design.sources else {})


def _causes(found: Assessment) -> Iterator[tuple[str, str]]:
    for name, faults in found.batch.faults.items():
        if faults and name in found.scope.quantities:
            yield name, found.batch.in_order(faults)[0].describe()


def _missing(found: Assessment) -> Iterator[dict[str, Any]]:
    gaps = [
        (trial.test.rule.id, gap)
        for trial, outcome in found.judged
        if (gap := trial.when_gap or trial.require_gap) and outcome.unknown.any()
    ]
    for name, need in sorted(merge_gaps(gap for _, gap in gaps).needs.items()):
        yield {
            "input": name,
            "or": found.planner.alternatives(name, need),
            "rules": sorted({rule for rule, gap in gaps if name in gap.needs}),
            "calculations": sorted(need.takers),
            **({"presets": list(found.prepared.offers[name])} if name in found.prepared.offers else {}),
        }
