"""Compiling merged rules, so that a wrong name or dimension is found before any design is judged."""

from collections.abc import Iterable, Iterator, Mapping

from gearcheck.base.errors import PluginError, Problem
from gearcheck.base.lazy import once
from gearcheck.base.text import fold, suggestion
from gearcheck.load.registry import Registry
from gearcheck.load.vocabulary import TYPE_NAME
from gearcheck.parse.numbers import NumberError, parse_measure
from gearcheck.parse.reader import Reader
from gearcheck.parse.values import FLAGS
from gearcheck.rules.compiler import Compiler
from gearcheck.rules.model import OFF, PLACEHOLDER, Claim, Parameter, Place, Routes, Rule, Rulebook, Test
from gearcheck.rules.syntax import ExpressionError, Tree
from gearcheck.rules.terms import Term, join, truth


def compile_rulebook(
    rulesets: tuple[str, ...],
    rules: Iterable[Rule],
    parameters: Mapping[str, Parameter],
    registry: Registry,
    problems: list[Problem],
) -> Rulebook:
    binder = _Binder(registry, parameters, problems)
    by_id = {rule.id: rule for rule in rules}
    tests = [test for rule in by_id.values() for test in binder.tests(rule)]
    # What a user wrote is checked whole, and so is the use of every parameter.
    has_own_rules = not set(rulesets) <= registry.rulesets.keys()
    for test in tests if has_own_rules or any(not rule.places for rule in by_id.values()) else ():
        test.claim()
    binder.is_late = True
    active = tuple(test for test in tests if test.rule.severity != OFF)
    warnings = tuple(binder.unused_parameters()) if has_own_rules else ()
    return Rulebook(rulesets, by_id, parameters, binder.compilers[None, False].parameters, active, warnings)


class _Binder:
    def __init__(self, registry: Registry, parameters: Mapping[str, Parameter], problems: list[Problem]) -> None:
        self.registry, self.parameters, self.problems = registry, parameters, problems
        terms = {name: self.parameter(name, parameter) for name, parameter in parameters.items()}
        self.shadowing = [name for name in terms if registry.spelling(name)]
        # An installed ruleset knows the newer quantity, and means it.
        unshadowed = {name: term for name, term in terms.items() if name not in self.shadowing}
        self.compilers = {
            (subject, installed): whole.about(subject)
            for installed, whole in enumerate([Compiler(registry, terms), Compiler(registry, unshadowed)])
            for subject in (None, *registry.members.names)
        }
        self.gates: dict[tuple[Compiler, Routes], Term] = {}
        self.compiled: dict[tuple[Compiler, str], Term] = {}
        self.failed: set[tuple[str, str]] = set()
        self.is_late = False

    def note(self, message: str, place: Place) -> None:
        Reader(place.file, self.problems).note(message, place.line)

    def parameter(self, name: str, parameter: Parameter) -> Term:
        hidden = self.registry.spelling(name)
        if name == TYPE_NAME or (
            hidden and fold(hidden) == name and not getattr(self.registry.declared(hidden), "since", "")
        ):
            self.note(f"the parameter {name} would hide the quantity of that name; rename it", parameter.place)
        if fold(parameter.text) in FLAGS:
            return truth(FLAGS[fold(parameter.text)], name)
        if parameter.text[:1].isalpha() and fold(parameter.text) not in ("nan", "inf"):
            return Term("constant", name, value=parameter.text, kind="text")
        try:
            number, unit = parse_measure(parameter.text)
        except NumberError as error:
            self.note(f"parameter {name}: {error}", parameter.place)
            return Term("constant", name, value=1.0, bare=True)
        return Term("constant", name, value=number, unit=unit, bare=not unit.symbol)

    def condition(self, what: str, text: str, compiler: Compiler, place: Place) -> Term:
        if (compiler, text) not in self.compiled:
            try:
                self.compiled[compiler, text] = compiler.condition(text)
            except ExpressionError as error:
                if self.is_late:
                    raise PluginError(f"{what}: {error}", *place) from None
                if (what, text) not in self.failed:
                    self.note(f"{what}: {error}", place)
                self.failed.add((what, text))
                return truth(False)
        return self.compiled[compiler, text]

    def tests(self, rule: Rule) -> Iterator[Test]:
        """A test for each member in the rule's `each`. The types there are a condition."""
        members = [subject for subject in rule.each if subject in self.registry.members.names]
        kinds = [kind for kind in rule.each if kind not in members]
        among = [Term("is", f"{TYPE_NAME} == '{kind}'", value=("", kind), kind="flag") for kind in kinds]
        for subject in list[str | None](members) or [None]:
            test = self.test(rule, subject)
            yield (
                test._replace(when=join("and", [join("or", among), *[test.when][: len(rule.when)]])) if kinds else test
            )

    def gate(self, routes: Routes, compiler: Compiler) -> Term:
        if (compiler, routes) not in self.gates:
            chains = [
                join("and", [self.condition("extends", gate.when, compiler, gate.place) for gate in route])
                for route in routes
            ]
            self.gates[compiler, routes] = join("or", chains) if chains else truth(True)
        return self.gates[compiler, routes]

    def test(self, rule: Rule, subject: str | None) -> Test:
        what, nowhere = f"rule {rule.id}", Place()
        installed = bool(self.shadowing) and rule.ruleset in self.registry.rulesets
        whole, own = self.compilers[None, installed], self.compilers[subject, installed]
        gate = self.gate(rule.routes, whole)
        when = [
            self.condition("when", text, whole, rule.places["ruleset"])
            if index == 0 and "ruleset" in rule.places
            else self.condition(what, text, own, rule.places.get("when", nowhere))
            for index, text in enumerate(rule.when)
        ]

        def claim() -> Claim:
            require = self.condition(what, rule.require, own, rule.places.get("require", nowhere))
            return Claim(require, self.mentions(rule, own))

        return Test(rule, subject, gate, join("and", when), once(claim))

    def mentions(self, rule: Rule, compiler: Compiler) -> dict[str, Term]:
        """Braces around anything else stay as they were written."""
        written = [match[1] for match in PLACEHOLDER.finditer(f"{rule.why} {rule.fix}")]
        known = [name for name in written if fold(name) in compiler.parameters or compiler.quantity(name)]
        return {name: compiler.term(Tree("name", name, value=name)) for name in known}

    def unused_parameters(self) -> Iterable[str]:
        """A misspelt parameter would leave the old limit in force."""
        used = sorted(set().union(*(compiler.used for compiler in self.compilers.values())))
        unused = [] if self.problems else [name for name in self.parameters if name not in used]
        for index, name in enumerate(unused):
            place = self.parameters[name].place
            inherited = (
                [other for other in used if self.parameters[other].place.file != place.file] if index < 20 else []
            )
            if hint := suggestion(name, inherited):
                self.note(f"no rule uses the parameter {name}{hint}", place)
            else:
                yield f"no rule uses the parameter {name}"
