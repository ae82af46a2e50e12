"""A measured log of time, torque and speed, read a block of rows at a time."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from itertools import islice
from typing import Any

import numpy as np

from gearcheck import Array, InputError
from gearcheck.toolkit import Problem, Table, fold, format_number, listing, parse_number

UNITS = {"time": "s", "torque": "N*m", "speed": "rpm"}
_NAMES = {"timestamp": "time", "t": "time", "rpm": "speed", **{name: name for name in UNITS}}
_WITH_A_UNIT = re.compile(r"(?i)(time(?:stamp)?|torque|speed)[ _/,]+(.+)")
_BLOCK_ROWS = 20_000
_MOST_PROBLEMS = 100
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:")
_CLOCK = re.compile(r"([0-9]+):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]+)?)")


class Log:
    """Attributes: `notes` tell of the rows that were left out, such as comments."""

    def __init__(self, file: str) -> None:
        self.file = file
        self._table = Table(file, lambda heading: fold(_name_and_unit(heading)[0]) in _NAMES)
        self._problems: list[Problem] = []
        self._columns = {name: column for name in UNITS if (column := self._column(name))}
        self._scales = {name: self._scale(name) for name in self._columns}
        self._raise_problems()
        self._table.learn_decimal_mark((column.position for column in self._columns.values()), _BLOCK_ROWS)
        marks = "".join(filter(self._is_decimal_mark, ".,"))
        self._is_plain = re.compile(rf"[-+0-9eE\n {marks}]*").fullmatch
        self.notes = self._table.notes

    def _note(self, message: str, line: int) -> None:
        self._problems.append(Problem(message, self.file, line))

    def _raise_problems(self) -> None:
        if self._problems:
            raise InputError(sorted(self._problems, key=lambda problem: problem.line or 0))

    def _column(self, name: str) -> Any:
        columns = []
        for column in self._table.columns:
            heading, unit = _name_and_unit(column.name)
            columns.append(column if column.unit else column._replace(name=heading, unit=unit))
        named = [column for column in columns if fold(column.name) == name]
        found = named or [column for column in columns if _NAMES.get(fold(column.name)) == name]
        if len(found) != 1:
            fault = "is repeated" if found else "is missing"
            self._note(f"the column {name} {fault}; a log needs {listing(UNITS)}", self._table.line)
        return found[0] if found else None

    def _scale(self, name: str) -> float:
        """The size in our unit of a bare number in the column."""
        try:
            return parse_number(f"1 {self._columns[name].unit}", UNITS[name])
        except ValueError as error:
            self._note(f"the column {name}: {error}", self._table.line)
            return 1

    def _is_decimal_mark(self, mark: str) -> bool:
        """Whether the table itself reads the one doubtful form as a decimal, so that the fast path cannot differ."""
        try:
            return self._table.number(f"1{mark}500", self._columns["torque"]._replace(unit=""), "") == 1.5
        except ValueError:
            return False

    def blocks(self) -> Iterator[Array]:
        """Arrays with a row each for the line, the time, the torque and the speed. Any fault ends in an InputError."""
        rows, before, count = self._table.rows(), np.nan, 0
        while len(self._problems) < _MOST_PROBLEMS and (found := list(islice(rows, _BLOCK_ROWS))):
            lines, cells = zip(*found, strict=True)
            self._check_widths(lines, cells)
            block = np.array([lines, *(self._values(name, lines, cells) for name in UNITS)])
            before = self._check_time(block[0], block[1], before)
            count += len(lines)
            if not self._problems:
                yield block
        if count < 2:
            self._note("a log needs at least two rows below its header", self._table.line)
        self._raise_problems()

    def _check_widths(self, lines: Sequence[int], rows: Sequence[list[Any]]) -> None:
        """An unquoted decimal comma pushes the cells after it along."""
        width = 1 + max(column.position for column in self._table.columns if column.name)
        if max(map(len, rows)) > width:
            hint = "; a decimal comma needs quotes, or semicolons between the cells" * (self._table.delimiter == ",")
            for line, cells in zip(lines, rows, strict=True):
                if any(str(cell).strip() for cell in cells[width:]):
                    self._note(f"this row has a value in a column that the header does not name{hint}", line)

    def _values(self, name: str, lines: Sequence[int], rows: Sequence[list[Any]]) -> Array:
        at = self._columns[name].position
        cells = [row[at] if at < len(row) else "" for row in rows]
        with np.errstate(over="ignore"):
            if (plain := self._plain(cells)) is not None and np.isfinite(values := plain * self._scales[name]).all():
                return values
        return np.array([self._value(name, cell, line) for cell, line in zip(cells, lines, strict=True)])

    def _plain(self, cells: list[Any]) -> Array | None:
        """The fast path: a whole block of bare numbers. Any other block is read cell by cell."""
        if all(type(cell) is float for cell in cells):
            return np.array(cells)
        with suppress(TypeError, ValueError):
            if self._is_plain(text := "\n".join(cells)):
                decimals = [cell.replace(",", ".") for cell in cells] if "," in text else cells
                return np.fromiter(map(float, decimals), float, len(cells))
        return None

    def _value(self, name: str, cell: Any, line: int) -> float:
        try:
            if name == "time" and isinstance(cell, str) and (seconds := _of_a_clock(cell.strip())) is not None:
                return seconds
            return self._table.number(cell, self._columns[name], UNITS[name])
        except ValueError as error:
            self._note(f"{name}: {error}", line)
            return np.nan

    def _check_time(self, lines: Array, time: Array, before: float) -> float:
        """Returns the last time, for the next block."""
        known = np.isfinite(time)
        lines, time = lines[known], np.append(before, time[known])
        steps = np.diff(time)
        for at in np.flatnonzero(steps <= 0)[:_MOST_PROBLEMS]:
            fault = f"runs backwards by {format_number(-steps[at])} s" if steps[at] else "is that of the row before"
            self._note(f"the time {fault}", int(lines[at]))
        return float(time[-1])


def _name_and_unit(heading: str) -> tuple[str, str]:
    """Loggers also write `torque_Nm` and `Speed / rpm`. `torque_limit` is another column."""
    if match := _WITH_A_UNIT.fullmatch(heading):
        for unit in (match[2].replace("_", "*"), match[2].removeprefix("in ")):
            with suppress(ValueError):
                parse_number(f"1 {unit}", UNITS[_NAMES[fold(match[1])]])
                return match[1], unit
    return heading, ""


def _of_a_clock(text: str) -> float | None:
    """The seconds of 2025-03-01 08:00:00.5 or of 08:00:00.5."""
    if _DATE.match(text):
        moment = datetime.fromisoformat(text)
        return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    if match := _CLOCK.fullmatch(text):
        return 3600 * int(match[1]) + 60 * int(match[2]) + float(match[3].replace(",", "."))
    if ":" in text:
        raise ValueError("write it in seconds, as 08:00:00.5, or as 2025-03-01 08:00:00")
    return None
