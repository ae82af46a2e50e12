"""Writes the default ruleset's compiled form: `make rules`."""

from gearcheck.load.registry import load_registry
from gearcheck.read.design import DEFAULT_RULESET
from gearcheck.read.model import RulesetReference
from gearcheck.rules.loading import load_rulebook
from gearcheck.rules.stored import stored_file, stored_text
from helpers import plugin

# With one more plugin, the engine takes nothing on trust.
BYSTANDER = plugin("bystander", sheets=[])
CHECKED = load_registry([BYSTANDER])
FILE = stored_file(DEFAULT_RULESET, CHECKED)


def compiled_afresh():
    return load_rulebook([RulesetReference(DEFAULT_RULESET)], CHECKED)


if __name__ == "__main__":
    FILE.write_text(stored_text(compiled_afresh()), encoding="utf-8")
