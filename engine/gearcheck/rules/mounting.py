"""Each rule, once for every part of a design that it is about."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial

from gearcheck.base.lazy import once
from gearcheck.load.scope import Scope
from gearcheck.load.vocabulary import TYPE_NAME
from gearcheck.rules.model import Claim, Rulebook, Test
from gearcheck.rules.terms import Term


@lru_cache(maxsize=16)
def mounted(book: Rulebook, scope: Scope) -> Sequence[Test]:
    return tuple(_on_parts(book.tests, scope)) if scope.type.parts else book.tests


def _on_parts(tests: Sequence[Test], scope: Scope) -> Iterator[Test]:
    places = [set(_places(test, scope)) for test in tests]
    for path, node in scope.nodes.items():
        mover = Mover(path, node.type.name)
        for test in (test for test, paths in zip(tests, places, strict=True) if path in paths):
            subject = (path + (test.subject or "")).rstrip(".") or None
            yield Test(test.rule, subject, mover(test.gate), mover(test.when), once(partial(mover.claim, test)), path)


def _places(test: Test, scope: Scope) -> Sequence[str]:
    """A rule is about every part without parts, unless it names a whole's type, or a quantity that only wholes have."""
    leaves = scope.leaves()
    wholes = [path for path, node in scope.nodes.items() if node.type.parts]
    if test.subject:
        return leaves
    asked = [*test.when.values_of("is"), *test.require.values_of("is")]
    kinds = {kind for path, kind in asked if not path}
    if named := [path for path in wholes if kinds.intersection(scope.nodes[path].kinds)]:
        return named + [path for path in leaves if not test.rule.each or kinds.intersection(scope.nodes[path].kinds)]
    if test.rule.each:
        return leaves
    names = [*test.when.names(), *test.require.values_of("name", "given", "available")]
    names += [path + TYPE_NAME for path, _ in asked if path]
    foreign = [name for name in names if name != TYPE_NAME and not any(p + name in scope.quantities for p in leaves)]
    if foreign and (homes := [path for path in wholes if all(path + name in scope.quantities for name in foreign)]):
        return homes
    return [""] if any(scope.registry.is_part(name.partition(".")[0]) for name in foreign) else leaves


class Mover:
    """Puts a term's names under a path. Terms that rules share stay shared, so that they are simplified once."""

    def __init__(self, path: str, kind: str) -> None:
        self.path, self.kind = path, kind
        self._done: dict[int, Term] = {}

    def __call__(self, term: Term) -> Term:
        if self.path and id(term) not in self._done:
            self._done[id(term)] = self._moved(term)
        return self._done.get(id(term), term)

    def claim(self, test: Test) -> Claim:
        return Claim(self(test.require), {key: self(term) for key, term in test.mentions.items()})

    def _moved(self, term: Term) -> Term:
        if term.op == "name" and term.value == TYPE_NAME:
            return Term("constant", term.source, value=self.kind, kind="text")
        if term.op == "name":
            return term._replace(value=self.path + term.value, source=self.path + term.source)
        if term.op in ("given", "available"):
            return term._replace(value=self.path + term.value)
        if term.op == "is":
            return term._replace(value=(self.path + term.value[0], term.value[1]))
        return term._replace(args=tuple(map(self, term.args))) if term.args else term
