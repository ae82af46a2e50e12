"""What an output format is given: the records, and the parts of them that every format shows."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from gearcheck.base.errors import InputError, PluginError, describe_exception
from gearcheck.base.text import listing
from gearcheck.base.units import conversion, declared_unit
from gearcheck.declare.calculation import Calculation
from gearcheck.declare.extensions import Sheet
from gearcheck.declare.figures import Chart, Drawing, Figure, ShadedMap
from gearcheck.declare.quantity import Quantity
from gearcheck.declare.record import Record
from gearcheck.load.assembly import scope_of
from gearcheck.load.registry import Registry
from gearcheck.render.display import Display
from gearcheck.rules.model import SEVERITIES, blocks, passes

Number = Callable[[Record, str], str]
_STATUS_ORDER = ("fail", "not_evaluated", "waived")
_WAIVER_TERMS = {"waived_by": "waived by", "waiver_covers": "covers values"}


def describe_unchecked(entries: Sequence[dict[str, Any]], *, judged: bool = True) -> str:
    parts = [
        entry["ruleset"] + (f" of {listing(entry['parts'])}" if "parts" in entry else "") + f" (give {entry['needs']})"
        for entry in entries
        if not entry.get("left_out")
    ]
    if left_out := [entry for entry in entries if entry.get("left_out")]:
        names = listing(entry["ruleset"] for entry in left_out)
        parts.append(f"the bundled {names} rules did not run (name {left_out[0]['needs']})")
    return " ".join(["Nothing was judged."] * (not judged) + [f"Not checked: {'; '.join(parts)}."] * bool(parts))


class Row(NamedTuple):
    """A line of the data sheet. `cells` holds one value, or one per member, in the reader's units."""

    name: str
    description: str
    cells: tuple[str, ...]
    unit: str


class Table(NamedTuple):
    """A leading table. Each of `rows` starts with its label, and has a cell for each of `names`."""

    title: str
    names: tuple[str, ...]
    units: tuple[str, ...]
    rows: list[tuple[str, ...]]
    below: list[Row]
    words: Mapping[str, str] = {}
    part: str = ""


class Report:
    """The results of one command.

    Attributes:
        records: One for each design that could be checked.
        errors: For each file that could not, its name and its error.
        several: Whether more than one file was asked for.
        display: Formats numbers in the units that the user asked for.
        members: The names of a design's two members.
        roles: Those names with their placeholders.
        color: Whether the output goes to a terminal that shows colour.
        fail_on: The lowest severity that fails the command.
    """

    def __init__(
        self,
        records: Sequence[Record],
        registry: Registry,
        errors: Sequence[tuple[str, InputError]] = (),
        *,
        units: str = "metric",
        color: bool = False,
        fail_on: str = "error",
    ) -> None:
        self.records, self.errors, self.color, self.fail_on = records, errors, color, fail_on
        self.several = len(records) + len(errors) != 1
        self.display = Display(units, records)
        self.roles, self.members = registry.members, registry.members.names
        self._registry = registry

    def blocks(self, check: dict[str, Any]) -> bool:
        """Whether a check makes the command exit with 1."""
        return blocks(check, self.fail_on)

    def passes(self, record: Record) -> bool:
        """Whether a record lets the command exit with 0."""
        return passes(record, self.fail_on)

    def exit_status(self) -> int:
        """2 if a file could not be checked, 1 if a record does not pass, and otherwise 0."""
        return 2 if self.errors else int(not all(map(self.passes, self.records)))

    def overview(self) -> str:
        """'3 files: 1 pass, 1 fail, 1 unusable'."""
        counts = Counter(record.verdict for record in self.records) + Counter(unusable=len(self.errors))
        parts = [f"{counts[word]} {word}" for word in ("pass", "fail", "incomplete", "unusable") if counts[word]]
        return f"{counts.total()} files: {', '.join(parts)}"

    def findings(self, record: Record) -> list[dict[str, Any]]:
        """The checks that need attention, the gravest first."""
        found = [check for check in record.checks if check["status"] in _STATUS_ORDER]
        return sorted(found, key=lambda c: (_STATUS_ORDER.index(c["status"]), SEVERITIES.index(c["severity"])))

    def tally(self, record: Record) -> str:
        """'1 error, 2 warnings, 14 passed'."""
        counts = Counter(c["severity"] if c["status"] == "fail" else c["status"] for c in record.checks)
        words = {"error": "error", "warning": "warning", "info": "note"}
        parts = [f"{counts[key]} {word}{'s' * (counts[key] > 1)}" for key, word in words.items() if counts[key]]
        parts += [f"{counts[key]} {key.replace('_', ' ')}" for key in ("not_evaluated", "waived") if counts[key]]
        return ", ".join([*parts, f"{counts['pass']} passed"])

    def not_checked(self, record: Record) -> str:
        """One line on the rulesets that were left out and on what would bring them in; empty if none."""
        judged = any(check["status"] != "not_applicable" for check in record.checks)
        return describe_unchecked(record.section("not_checked"), judged=judged)

    def assumed(self, record: Record) -> str:
        """One line on the values that a preset supplied; empty if none. What most of them share stands once."""
        called = {
            f"{path}.{key}.": f"{name}." for path, part in record.parts.items() for key, name in part.members.items()
        }
        shown: dict[str, dict[str, list[str]]] = {}
        for name, value in record.assumed.items():
            quantity = self._quantity(record, name)
            label = quantity.name.removeprefix(self._registry.members.each + ".")
            owner = name.removesuffix(label)
            owners = shown.setdefault(label, {}).setdefault(self.display.measure(value, quantity.unit, 4), [])
            owners.append(called.get(owner, owner))
        entries = []
        for label, values in shown.items():
            (usual, owners), *others = sorted(values.items(), key=lambda entry: -len(entry[1]))
            exceptions = [f"{listing(dict.fromkeys(each[:-1] for each in names))} {text}" for text, names in others]
            entries.append(
                f"{owners[0] * (len(owners) == 1)}{label} {usual}" + f" ({'; '.join(exceptions)})" * bool(others)
            )
        return f"Assumed by the preset: {'; '.join(entries)}." if entries else ""

    def offer(self, record: Record) -> str:
        """One line on the presets that would supply missing inputs; empty if none would."""
        missing = record.section("missing")
        counts = Counter(preset for entry in missing for preset in entry.get("presets", ()))
        if not counts:
            return ""
        (first, count), *others = counts.most_common()
        met, unmet = (
            [e["input"] for e in missing if (first in e.get("presets", ())) == each] for each in (True, False)
        )
        is_most = len(unmet) < count > 6
        which = "these" if not unmet else f"all but {listing(unmet)}" if is_most else listing(met)
        rest = f" (or {listing([name for name, _ in others], 'or')})" if others else ""
        return f"For typical values of {which}, add the line 'preset: {first}'{rest}."

    def advice(self, check: dict[str, Any]) -> str:
        """Why a failure matters and how to mend it, or the terms of its waiver."""
        if "waiver" not in check:
            return " ".join(self.display.message(check[key]) for key in ("why", "fix") if check.get(key))
        terms = [f"{words} {check[key]}" for key, words in _WAIVER_TERMS.items() if key in check]
        return f"Reason: {check['waiver']}" + (f" ({'; '.join(terms)})" if terms else "")

    def layout(self, record: Record, *sections: str) -> list[Sheet]:
        """The blocks that plugins declare for those sections and the record's type, in their order."""
        expand = self.roles.expand
        return [
            sheet._replace(names=[name for name in sheet.names if any(map(record.is_given, expand(name)))])
            if sheet.when_given
            else sheet
            for sheet in self._registry.ordered("gearcheck_sheets", Sheet, record.type)
            if sheet.section in sections
        ]

    def sheet(self, record: Record, *, compact: bool = False, number: Number | None = None) -> dict[str, list[Row]]:
        """The data sheet's rows, by block title. `number` words the value of a name, if six digits will not do."""
        by_title: dict[str, list[str]] = {}
        for sheet in self.layout(record, "data"):
            held = [name for name in sheet.names if any(each in record for each in self.roles.expand(name))]
            if held and not sheet.each and (sheet.compact or not compact):
                by_title.setdefault(sheet.title, []).extend(held)
        by_title |= self._without_sheet(record)
        return {title: list(self._rows(record, names, number)) for title, names in by_title.items()}

    def main_names(self, record: Record, *, first_block: bool = False) -> list[str]:
        """The safeties of a record and its parts, then their compact data sheets; or only the first block of each."""
        sections = ["data"] if first_block else ["safety", "data"]
        try:
            parts = {"": record, **{f"{path}.": part for path, part in record.parts.items()}}
            sheets = [
                (path, sheet)
                for section in sections
                for path, part in parts.items()
                for found in [[s for s in self.layout(part, section) if s.compact and s.names and not s.each]]
                for sheet in found
                if not first_block or sheet.title == found[0].title
            ]
        except (KeyError, TypeError):  # A saved record of a type that is not installed.
            return []
        names = (path + name for path, sheet in sheets for each in sheet.names for name in self.roles.expand(each))
        return list(dict.fromkeys(names))

    def taken(self, value: Any, own: str, calculation: Calculation[..., Any], unit: str | None = None) -> Any:
        """A value and its unit as a calculation's function sees them. `unit` is the one that its input asks for."""
        if unit is None:
            unit = "rad" if calculation.radians and own == "deg" else own
        if unit == own:
            return value, own
        factor, offset = conversion(declared_unit(own), declared_unit(unit))
        return value * factor + offset, unit

    def _without_sheet(self, record: Record) -> dict[str, list[str]]:
        """The results of each plugin file that lays out no sheet, so that a first plugin is seen to work."""
        plugins = self._registry.plugins
        own = {name for name, plugin in plugins.loaded.items() if not plugin.installed}
        if not own:
            return {}
        own -= {plugin for plugin, _ in plugins.collect("gearcheck_sheets", Sheet)}
        found: dict[str, list[str]] = {}
        for plugin, declared in self._registry.everything.calculations:
            names = [output if isinstance(output, str) else output.name for output in declared.outputs]
            for name in names if plugin in own else ():
                if any(each in record for each in self._registry.members.expand(name)):
                    found[plugin] = list(dict.fromkeys([*found.get(plugin, ()), name]))
        return found

    def _rows(self, record: Record, names: Sequence[str], number: Number | None = None) -> Iterator[Row]:
        """Each name once. What one member alone has stands in that member's column."""
        members = self.roles
        for written in dict.fromkeys(names):
            head, _, rest = written.partition(".")
            columns = members.expand(written)
            if head in members.names and rest:
                if f"{members.each}.{rest}" in names:
                    continue
                columns = [written if member == head else "" for member in members.names]
            if held := [name for name in columns if name in record]:
                quantity = self._quantity(record, held[0])
                cells = {
                    n: number(record, n) if number else self.display.number(record[n], quantity.unit) for n in held
                }
                label, unit = written.removeprefix(members.each + "."), self.display.unit(quantity.unit)
                yield Row(label, quantity.description, tuple(cells.get(name, "") for name in columns), unit)

    def _quantity(self, record: Record | None, name: str) -> Quantity:
        """The declaration for that record's type, where types differ."""
        part = max((p for p in record.parts if name.startswith(p + ".")), key=len, default="") if record else ""
        kind = record and (record.parts[part] if part else record).type
        own = scope_of(self._registry, kind).quantities.get(name[len(part) :].lstrip(".")) if kind else None
        return own or self._registry.declared(name) or self._registry.quantities[name]

    def describe(self, name: str, record: Record | None = None) -> str:
        """A quantity's one-line description."""
        return self._quantity(record, name).description

    def unit(self, name: str, record: Record) -> str:
        """The unit in which the record holds a quantity."""
        return self._quantity(record, name).unit

    def headings(self, record: Record) -> tuple[str, ...]:
        """What the members of a record, or of one of its `parts`, are called."""
        return tuple(record.members.get(member, member).rpartition(".")[2] for member in self.members)

    def tables(self, record: Record) -> list[Table]:
        """The tables that lead a report: the record's own, then its parts'."""
        return [
            table._replace(title=f"{path}: {table.title}" if path else table.title, part=path)
            for path, part in {"": record, **record.parts}.items()
            for sheet in self.layout(part, "data")
            if sheet.each and (table := self._table(part, sheet)).rows
        ]

    def _table(self, record: Record, sheet: Sheet) -> Table:
        each = self._registry.members.each + "."
        series = [path for path in record.parts if path.rstrip("0123456789") in sheet.each]
        groups = list(dict.fromkeys([*sheet.each, *series]))
        names = [name.removeprefix(each) for name in sheet.names if name.startswith(each)]
        present = {name: found for name in names if (found := [g for g in groups if f"{g}.{name}" in record])}
        units = {name: self._quantity(record, f"{found[0]}.{name}").unit for name, found in present.items()}
        rows = [
            (group, *(self.display.number(record.get(f"{group}.{name}", ""), unit, 4) for name, unit in units.items()))
            for group in groups
            if any(group in found for found in present.values())
        ]
        below = list(self._rows(record, [name for name in sheet.names if not name.startswith(each)]))
        words = {name.removeprefix(each): text for name, text in sheet.words.items()}
        return Table(sheet.title, tuple(units), tuple(map(self.display.unit, units.values())), rows, below, words)

    def figures(self, record: Record) -> list[tuple[str, Chart | Drawing | ShadedMap]]:
        """The plugins' figures for a record, each with its title."""
        drawn = []
        for figure in self._registry.ordered("gearcheck_figures", Figure, record.type):
            try:
                content = figure.draw(record)
            except Exception as error:
                raise PluginError(f"the figure '{figure.title}' raised {describe_exception(error)}") from error
            if content is not None:
                drawn.append((figure.title, content))
        return drawn
