"""The checked design record."""

import copy
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from gearcheck.base.extras import import_extra
from gearcheck.base.lazy import public
from gearcheck.base.phrases import Phrase
from gearcheck.base.text import fold, suggestion
from gearcheck.declare.calculation import Calculation


class Context(NamedTuple):
    """What a record knows of the check that made it, beyond its data."""

    units: str = "metric"
    phrases: Mapping[str, Phrase] = {}
    steps: Mapping[str, Any] = {}
    plugins: tuple[object, ...] = ()
    part_of: "tuple[Record, str] | None" = None


class Record:
    """Every value of a design, where it came from, and what the rules made of it.

    `record[name]` is a value in its own unit: a number, a list for a curve, a flag or a word.
    `file`, `line()` and `units` tell where and how the design was written. They are not part of `to_dict()`,
    which is the same for every way of writing it.
    """

    def __init__(
        self,
        data: Mapping[str, Any],
        file: str | None = None,
        lines: Mapping[str, int] | None = None,
        context: Context | None = None,
    ) -> None:
        self._data = data
        self._lines = lines or {}
        self._context = context or Context()
        self.file, self.units = file, self._context.units

    @property
    def name(self) -> str | None:
        name: str | None = self._data["design"]["name"]
        return name

    @property
    def type(self) -> str:
        return str(self._data["design"]["type"])

    @property
    def info(self) -> dict[str, str]:
        """The design's free text, such as its drawing number, by key."""
        return dict(self._data["design"].get("info", {}))

    @property
    def verdict(self) -> str:
        """'pass', 'fail' or 'incomplete'."""
        return str(self._data["verdict"])

    @property
    def checks(self) -> list[dict[str, Any]]:
        return [dict(check) for check in self._data["checks"]]

    @property
    def warnings(self) -> list[str]:
        return list(self._data["warnings"])

    def __getitem__(self, name: str) -> Any:
        values = self._data["values"]
        entry = values.get(name) or next((values[key] for key in values if fold(key) == fold(name)), None)
        if entry is None:
            cause = self._data["not_evaluated"].get(name)
            raise KeyError(f"{name}: {cause}" if cause else f"the record has no {name}{suggestion(name, values)}")
        return copy.copy(entry["value"])

    def __contains__(self, name: object) -> bool:
        return name in self._data["values"]

    def __iter__(self) -> Iterator[str]:
        yield from self._data["values"]

    def keys(self) -> list[str]:
        return list(self._data["values"])

    def is_given(self, name: str) -> bool:
        """Whether the design states `name`. To a part, so does whatever its whole hands it."""
        return bool(self._data["values"].get(name, {}).get("origin") == "given")

    @property
    def assumed(self) -> dict[str, Any]:
        """The values that a preset supplied, and that some result depends on."""
        return {name: self[name] for name in self._data.get("assumed", ()) if name in self}

    @property
    def kinds(self) -> tuple[str, ...]:
        """The design's type, then its families."""
        return tuple(self._data.get("kinds", [self.type]))

    @property
    def members(self) -> dict[str, str]:
        """In a part, the path by which the design file knows each member."""
        return dict(self._data.get("members", {}))

    @cached_property
    def parts(self) -> dict[str, "Record"]:
        """A record of each part on its own, with its own names, by path: 'stage2', then 'stage2.sun_planet'."""
        return {
            path: Record(part_of(self._data, path), self.file, None, self._context._replace(part_of=(self, path)))
            for path in self._data.get("parts", ())
        }

    def get(self, name: str, default: Any = None) -> Any:
        return copy.copy(self._data["values"].get(name, {}).get("value", default))

    def line(self, check: Mapping[str, Any]) -> int | None:
        """The line of the design file that has most to do with one of `checks`."""
        return self._lines.get(check_key(check), self._lines.get(""))

    def section(self, key: str) -> Any:
        """One top-level entry of `to_dict()`, without the cost of copying the rest."""
        return copy.deepcopy(self._data[key])

    def to_dict(self) -> dict[str, Any]:
        """The record as plain data, ready for JSON."""
        return copy.deepcopy(dict(self._data))

    def calculation(self, name: str) -> Calculation[..., Any] | None:
        """The calculation that gave a value in this check. Its inputs and outputs have the whole design's names."""
        step = self._context.steps.get(self._data["values"].get(name, {}).get("calculation"))
        return step.calculation if step else None

    def explain(self, name: str, depth: int = 2) -> str:
        """How a quantity or a finding came about, as `gearcheck explain` prints it."""
        if self._context.part_of:
            whole, path = self._context.part_of
            return whole.explain(f"{path}.{name}" if name in self else name, depth)
        return str(public("explain")(self, name, depth=depth, units=self.units, plugins=self._context.plugins))

    def fix(self, vary: Mapping[str, Any] | None = None, **options: Any) -> Any:
        """`gearcheck.fix` on this design and its rules."""
        return public("fix")(self, vary, plugins=self._context.plugins, **options)

    def size(self, **options: Any) -> Any:
        """`gearcheck.size` with this design as the duty."""
        return public("size")(self, plugins=self._context.plugins, **options)

    def to_pandas(self, section: str = "values") -> Any:
        """The 'values' by name, or the 'checks', as a DataFrame."""
        frame, entries = import_extra("pandas", "pandas").DataFrame, self.section(section)
        return frame.from_dict(entries, orient="index") if isinstance(entries, dict) else frame(entries)

    def _repr_html_(self) -> str:
        """For notebooks. The frame keeps the report's styles to itself."""
        from html import escape

        page = public("report")(self, "html", units=self.units, plugins=self._context.plugins)
        heading = f"<p><b>{self.verdict.upper()}</b> {escape(self.name or self.type)}</p>"
        return f'{heading}<iframe sandbox srcdoc="{escape(page)}" style="width:100%;height:40em;border:0"></iframe>'

    def __getstate__(self) -> dict[str, Any]:
        """Functions and plugins do not travel to another process."""
        return vars(Record(self._data, self.file, self._lines, Context(self.units, self._context.phrases)))

    def __repr__(self) -> str:
        return f"<Record {self.name or self.type}: {self.verdict}>"


def check_key(check: Mapping[str, Any]) -> str:
    """'rule (subject)', which names one check within a record."""
    if not check["subject"]:
        return str(check["rule"])
    called = f", the {check['called'].rpartition('.')[2]}" if "called" in check else ""
    return f"{check['rule']} ({check['subject']}{called})"


def part_of(data: Mapping[str, Any], path: str) -> dict[str, Any]:
    """A record's data as one of its parts sees it."""

    def inside(entries: Mapping[str, Any]) -> dict[str, Any]:
        return {name[len(path) + 1 :]: entry for name, entry in entries.items() if name.startswith(path + ".")}

    part, values = data["parts"][path], inside(data["values"])
    values |= {name: {**values[name], "origin": "given"} for name in part["handed"] if name in values}
    checks = [
        {**check, "subject": check["subject"][len(path) + 1 :] or None}
        for check in data["checks"]
        if f"{check['subject']}.".startswith(path + ".")
    ]
    statuses = {check["status"] for check in checks if check["severity"] == "error"}
    is_open = "not_evaluated" in statuses or all(check["status"] == "not_applicable" for check in checks)
    inputs = {name: entry["value"] for name, entry in values.items() if entry["origin"] == "given"}
    return {
        **data,
        **{key: part[key] for key in ("kinds", "members")},
        "design": {"name": path, "type": part["kinds"][0], "inputs": inputs, "waivers": []},
        "verdict": "fail" if "fail" in statuses else "incomplete" if is_open else "pass",
        "values": values,
        "not_evaluated": inside(data["not_evaluated"]),
        "checks": checks,
        "parts": inside(data["parts"]),
        "assumed": list(inside(dict.fromkeys(data.get("assumed", ())))),
    }
