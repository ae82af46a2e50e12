import shutil

import pytest

from compiled_rules import CHECKED, FILE, compiled_afresh
from gearcheck.assess.snapshot import describe_rules
from gearcheck.load.registry import Registry
from gearcheck.read.model import RulesetReference
from gearcheck.rules.loading import load_rulebook
from gearcheck.rules.stored import stored_rulebook, stored_text


def meaning(book):
    tests = [(test.rule.id, test.subject, test.gate, test.when, test.claim()) for test in book.tests]
    return tests, book.parameter_terms, describe_rules(book), [path.resolve() for path in book.files]


@pytest.fixture
def copied(tmp_path):
    """A registry whose bundled rulesets may be changed."""
    registry, folder = Registry(), shutil.copytree(FILE.parent, tmp_path / "rulesets")
    registry.rulesets = {name: folder / path.name for name, path in registry.rulesets.items()}
    assert stored_rulebook("recommended", registry)
    return registry


def test_the_stored_rules_are_current():
    is_current = FILE.read_text(encoding="utf-8") == stored_text(compiled_afresh())
    assert is_current, "run `make rules`"


def test_the_stored_rules_mean_what_the_rulesets_say():
    assert meaning(stored_rulebook("recommended", Registry())) == meaning(compiled_afresh())


def test_a_changed_ruleset_counts_at_once(copied):
    strength = copied.rulesets["strength"]
    strength.write_text(strength.read_text(encoding="utf-8") + "\n  house: {require: ratio < 2}\n", encoding="utf-8")
    assert "house" in load_rulebook([RulesetReference("recommended")], copied).rules


@pytest.mark.parametrize("text", ["", "{", "{}", "[]", '{"rulesets": ["gone"]}'])
def test_a_damaged_file_is_passed_over(copied, text):
    copied.rulesets["recommended"].with_name(FILE.name).write_text(text)
    assert load_rulebook([RulesetReference("recommended")], copied).rules.keys() == compiled_afresh().rules.keys()


def test_they_are_not_used_beside_another_package():
    assert stored_rulebook("recommended", CHECKED) is None
