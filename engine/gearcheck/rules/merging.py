"""Finding rulesets, following `extends`, and merging them in order."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import attrs

from gearcheck.base import limits
from gearcheck.base.errors import InputError, Problem, raise_problems
from gearcheck.base.text import fold, quoted, suggestion
from gearcheck.load.registry import Registry
from gearcheck.parse.decoding import read_text
from gearcheck.parse.document import parse_document, read_document
from gearcheck.parse.reader import Reader
from gearcheck.read.model import RulesetReference
from gearcheck.rules.model import Gate, Parameter, Routes, Rule, Rulebook
from gearcheck.rules.rulebook import compile_rulebook
from gearcheck.rules.ruleset_file import RuleEntry, RulesetFile, read_ruleset

_MOST_ROUTES = 16
# Every rulebook that extends an installed ruleset would parse it again.
_document = lru_cache(maxsize=128)(parse_document)


class _Loaded(NamedTuple):
    label: str
    content: RulesetFile
    extended: list[tuple[object, Gate | None]]


def merge(references: Iterable[RulesetReference], registry: Registry) -> Rulebook:
    """Each file counts once, where it is first met, so that `extends` never undoes a change."""
    loader = _Loader(registry)
    asked = [loader.visit(reference, ()) for reference in references]
    routes = loader.routes(asked)
    rules: dict[str, Rule] = {}
    parameters: dict[str, Parameter] = {}
    for key, loaded in loader.files.items():
        parameters |= loaded.content.parameters
        for entry in loaded.content.rules:
            loader.apply(entry, loaded, routes[key], rules)
    labels = tuple(loaded.label for loaded in loader.files.values())
    book = compile_rulebook(labels, rules.values(), parameters, registry, loader.problems)
    raise_problems(loader.problems)
    return attrs.evolve(book, files=tuple(key for key in loader.files if isinstance(key, Path)))


class _Loader:
    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.problems: list[Problem] = []
        self.files: dict[object, _Loaded] = {}
        self.installed = {fold(known): path for known, path in registry.rulesets.items()}
        self.installed_files = set(registry.rulesets.values())
        self.visits = 0

    def refuse(self, message: str, reference: RulesetReference) -> InputError:
        """Without one of its rulesets the rest cannot be merged, and would only report false problems."""
        return InputError([*self.problems, Problem(message, reference.file, reference.line)])

    def locate(self, name: str, reference: RulesetReference) -> Path:
        if fold(name) in self.installed:
            return self.installed[fold(name)]
        path = reference.folder / name.replace("\\", "/")
        try:
            if path.is_file():
                return path
        except OSError:
            pass
        if path.suffix or "/" in name:
            raise self.refuse(f"there is no ruleset file {path}", reference)
        hint = suggestion(name, self.registry.rulesets) or f"; installed: {', '.join(sorted(self.registry.rulesets))}"
        raise self.refuse(f"unknown ruleset {quoted(name)}{hint}{self.registry.broken_note}", reference)

    def visit(self, reference: RulesetReference, parents: tuple[object, ...]) -> object:
        target = reference.target
        path = self.locate(target, reference) if isinstance(target, str) else None
        key = path.resolve() if path else object()
        if key in parents:
            ring = [getattr(parent, "name", "") for parent in (*parents[parents.index(key) :], key)]
            raise self.refuse(f"the rulesets extend each other in a cycle: {' -> '.join(ring)}", reference)
        if key in self.files:
            return key
        self.visits += 1
        if len(parents) > limits.EXTENDS_DEPTH or self.visits > limits.RULESETS:
            most = f"{limits.EXTENDS_DEPTH} levels of extends or {limits.RULESETS} files"
            raise self.refuse(f"the rulesets go past the limit of {most}", reference)
        root = _document(read_text(path or ""), str(path)) if path in self.installed_files else None
        root = root or (read_document(path or "", self.problems) if isinstance(target, str) else target)
        content = read_ruleset(root, str(path) if path else None, self.registry.subjects, self.problems)
        extended = [(self.visit(parent, (*parents, key)), gate) for parent, gate in content.extends]
        label = "inline" if path is None else path.stem if path in self.installed_files else path.name
        self.files[key] = _Loaded(label, content, extended)
        return key

    def routes(self, asked: list[object]) -> dict[object, Routes]:
        """For each file, the chains of gates that lead to it. One chain without gates makes it unconditional."""
        found: dict[object, list[tuple[Gate, ...]]] = {key: [()] if key in asked else [] for key in self.files}
        for key, loaded in reversed(self.files.items()):
            found[key] = [()] if () in found[key] else list(dict.fromkeys(found[key]))
            if len(found[key]) > _MOST_ROUTES:
                raise InputError(f"{loaded.label} is extended under more than the limit of {_MOST_ROUTES} conditions")
            for parent, gate in loaded.extended:
                found[parent] += [(*route, gate) if gate else route for route in found[key]]
        return {key: () if chains == [()] else tuple(chains) for key, chains in found.items()}

    def apply(self, entry: RuleEntry, loaded: _Loaded, routes: Routes, rules: dict[str, Rule]) -> None:
        fields, places = dict(entry.fields), dict(entry.places)
        if "when" in fields:
            fields["when"] = (fields["when"],)
        existing = rules.get(fold(entry.id))
        if "require" in fields:
            if loaded.content.when:
                fields["when"] = (loaded.content.when[0], *fields.get("when", ()))
                places["ruleset"] = loaded.content.when[1]
            rules[fold(entry.id)] = Rule(entry.id, ruleset=loaded.label, routes=routes, places=places, **fields)
        elif existing is not None:
            if "when" in fields and "ruleset" in existing.places:
                fields["when"] = (existing.when[0], *fields["when"])
            rules[fold(entry.id)] = attrs.evolve(existing, places={**existing.places, **places}, **fields)
        elif "require" not in places:
            hint = suggestion(entry.id, [rule.id for rule in rules.values()]) or "; a new rule needs 'require'"
            Reader(places["id"].file, self.problems).note(f"unknown rule {quoted(entry.id)}{hint}", places["id"].line)
