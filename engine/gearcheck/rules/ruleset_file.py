"""One ruleset file, read but not yet merged with those it extends."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gearcheck.base.errors import Problem
from gearcheck.base.text import fold, quoted
from gearcheck.parse.nodes import Entries, Node, Scalar, items_of, kind_of
from gearcheck.parse.reader import VERSION_KEY, Reader
from gearcheck.parse.values import read_choice, read_flag, read_text_value
from gearcheck.read.model import RulesetReference
from gearcheck.rules.model import OFF, SEVERITIES, Gate, Parameter, Place
from gearcheck.rules.syntax import KEYWORDS

RULESET_KEYS = (VERSION_KEY, "name", "description", "extends", "when", "parameters", "rules")
RULE_KEYS = ("each", "when", "require", "severity", "why", "fix", "source", "waivable")
EXTENDS_KEYS = ("ruleset", "when", "needs", "mention")


class RuleEntry(NamedTuple):
    """A new rule if `fields` has `require`, else a change to one that exists."""

    id: str
    fields: dict[str, Any]
    places: dict[str, Place]


class RulesetFile(NamedTuple):
    extends: list[tuple[RulesetReference, Gate | None]]
    when: tuple[str, Place] | None
    parameters: dict[str, Parameter]
    rules: list[RuleEntry]


def read_ruleset(root: Node, file: str | None, subjects: Sequence[str], problems: list[Problem]) -> RulesetFile:
    reader = _RulesetReader(file, problems, subjects)
    reader.check_version(root)
    fields = reader.fields("a ruleset", root, RULESET_KEYS)
    when = reader.text("when", fields.get("when"))
    return RulesetFile(
        extends=list(reader.extends(fields.get("extends"))),
        when=(when, Place(file, fields["when"].line)) if when else None,
        parameters=reader.parameters(fields.get("parameters")),
        rules=list(reader.rules(fields.get("rules"))),
    )


class _RulesetReader(Reader):
    def __init__(self, file: str | None, problems: list[Problem], subjects: Sequence[str]) -> None:
        super().__init__(file, problems)
        self.known_subjects = subjects

    def extends(self, node: Node | None) -> Iterator[tuple[RulesetReference, Gate | None]]:
        folder = Path(self.file).parent if self.file else Path()
        for item in items_of(node) if node else ():
            fields = self.fields("extends", item, EXTENDS_KEYS) if isinstance(item, Entries) else {"ruleset": item}
            target, when, needs, mention = (self.text(f"extends: {key}", fields.get(key)) for key in EXTENDS_KEYS)
            if not target:
                self.note("extends: name the ruleset", item.line)
                continue
            gate = Gate(when, needs or "", mention or "", Place(self.file, fields["when"].line)) if when else None
            yield RulesetReference(target, folder, self.file, item.line), gate

    def parameters(self, node: Node | None) -> dict[str, Parameter]:
        found: dict[str, Parameter] = {}
        for key, line, value in self.entries("parameters", node):
            if not re.fullmatch("[a-z_][a-z0-9_]*", fold(key)) or fold(key) in KEYWORDS:
                self.note(f"{quoted(key)} cannot name a parameter; use letters, digits and underscores", line)
            elif fold(key) in found:
                self.note(f"the parameter {key} is repeated", line)
            elif (text := self.attempt(f"parameter {key}", value, read_text_value)) is not None:
                found[fold(key)] = Parameter(text, Place(self.file, line))
        return found

    def rules(self, node: Node | None) -> Iterator[RuleEntry]:
        special: dict[str, Any] = {"each": self.subjects, "severity": _severity, "waivable": _flag}
        seen = set()
        for rule_id, line, value in self.entries("rules", node):
            if fold(rule_id) in seen:
                self.note(f"the rule {rule_id} is repeated", line)
            seen.add(fold(rule_id))
            if not isinstance(value, Entries | Scalar) or value[0] in (None, []):
                self.note(f"rule {rule_id}: expected its 'require' or a severity, found {kind_of(value)}", line)
                continue
            nodes = (
                self.fields(f"rule {rule_id}", value, RULE_KEYS) if isinstance(value, Entries) else {"severity": value}
            )
            entry = RuleEntry(rule_id, {}, {"id": Place(self.file, line)})
            for key, written in nodes.items():
                entry.places[key] = Place(self.file, written.line)
                field = self.attempt(f"rule {rule_id}: {key}", written, special.get(key, read_text_value))
                if field is not None:
                    entry.fields[key] = field
            yield entry

    def subjects(self, node: Node) -> tuple[str, ...]:
        if not items_of(node):
            raise ValueError(f"name at least one of {', '.join(self.known_subjects)}")
        return tuple(dict.fromkeys(read_choice(read_text_value(item), self.known_subjects) for item in items_of(node)))


def _flag(node: Node) -> bool:
    return read_flag(read_text_value(node))


def _severity(node: Node) -> str:
    text = read_text_value(node)
    # A YAML library that has rewritten the file turns `off` into `false`.
    return OFF if fold(text) in ("false", "no") else read_choice(text, (*SEVERITIES, OFF))
