"""Rules, and the resolved set of them that judges a design."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import attrs

from gearcheck.declare.record import Record
from gearcheck.rules.terms import Term, join

SEVERITIES = ("error", "warning", "info")
OFF = "off"
PLACEHOLDER = re.compile(r"\{([A-Za-z_][A-Za-z0-9_.]*)(?::(up|down))?\}")


def severities_down_to(lowest: str) -> tuple[str, ...]:
    return SEVERITIES[: SEVERITIES.index(lowest) + 1]


def blocks(check: Mapping[str, Any], fail_on: str) -> bool:
    """Whether a record's check keeps the design from passing."""
    return check["severity"] in severities_down_to(fail_on) and check["status"] in ("fail", "not_evaluated")


def passes(record: Record, fail_on: str) -> bool:
    return record.verdict == "pass" and not any(blocks(check, fail_on) for check in record.checks)


class Place(NamedTuple):
    file: str | None = None
    line: int | None = None


class Gate(NamedTuple):
    """The condition under which one ruleset takes in another, and in words the inputs that meet it.

    While it is shut, a record says so: always, `never`, or only if the ruleset named in `mention` runs.
    """

    when: str
    needs: str = ""
    mention: str = ""
    place: Place = Place()

    def to_dict(self) -> dict[str, str]:
        return {"when": self.when, "needs": self.needs} | ({"mention": self.mention} if self.mention else {})


Routes: TypeAlias = tuple[tuple[Gate, ...], ...]


@attrs.frozen(eq=False, repr=False)
class Rule:
    """A rule as written. It applies where every condition in `when` holds, and all gates of any one of `routes`."""

    id: str
    require: str
    ruleset: str = ""
    when: tuple[str, ...] = ()
    each: tuple[str, ...] = ()
    severity: str = "error"
    why: str = ""
    fix: str = ""
    source: str = ""
    waivable: bool = True
    routes: Routes = ()
    places: Mapping[str, Place] = attrs.Factory(dict)

    def to_dict(self) -> dict[str, Any]:
        entry = {name: getattr(self, name) for name in _RECORDED}
        routes = [[gate.to_dict() for gate in route] for route in self.routes]
        return entry | {"when": list(self.when), "each": list(self.each), "routes": routes}

    @classmethod
    def from_dict(cls, rule_id: str, entry: Mapping[str, Any]) -> "Rule":
        routes = tuple(
            tuple(Gate(gate["when"], gate["needs"], gate.get("mention", "")) for gate in route)
            for route in entry["routes"]
        )
        return cls(
            id=rule_id, **{**entry, "when": tuple(entry["when"]), "each": tuple(entry["each"]), "routes": routes}
        )


_RECORDED = [name for name in attrs.fields_dict(Rule) if name not in ("id", "routes", "places")]


class Parameter(NamedTuple):
    text: str
    place: Place = Place()


class Claim(NamedTuple):
    """What a rule requires. `mentions` maps each placeholder of its prose to a quantity or a parameter."""

    require: Term
    mentions: Mapping[str, Term]


class Test(NamedTuple):
    """A rule compiled for one subject. Most rules do not apply, so a claim may be compiled only when it is asked for.

    `subject` is a member, a part, or a member of a part. `part` is that part's path, with its closing dot.
    """

    rule: Rule
    subject: str | None
    gate: Term
    when: Term
    claim: Callable[[], Claim]
    part: str = ""

    @property
    def condition(self) -> Term:
        return join("and", [self.when, self.gate])

    @property
    def require(self) -> Term:
        return self.claim().require

    @property
    def mentions(self) -> Mapping[str, Term]:
        return self.claim().mentions


@attrs.frozen(eq=False, repr=False)
class Rulebook:
    """Rulesets merged in order, with every expression checked."""

    rulesets: tuple[str, ...]
    rules: Mapping[str, Rule]
    parameters: Mapping[str, Parameter]
    parameter_terms: Mapping[str, Term]
    tests: tuple[Test, ...]
    warnings: tuple[str, ...]
    files: tuple[Path, ...] = ()
