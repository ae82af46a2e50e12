"""What the readers of designs and rulesets share: collecting problems, fixed keys and the format version."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

from gearcheck.base import limits
from gearcheck.base.errors import InputError, Problem
from gearcheck.base.text import fold, quoted, suggestion
from gearcheck.base.version import FORMAT_VERSION
from gearcheck.parse.nodes import Entries, Node, is_empty, kind_of
from gearcheck.parse.numbers import parse_number
from gearcheck.parse.values import read_text_value

T = TypeVar("T")
VERSION_KEY = "gearcheck"


class Reader:
    """Reads one file, and notes each problem so that all of them can be reported together."""

    def __init__(self, file: str | None, problems: list[Problem]) -> None:
        self.file, self.problems = file, problems

    def note(self, message: str, line: int | None) -> None:
        self.problems.append(Problem(message, self.file, line))
        if len(self.problems) >= limits.PROBLEMS:  # Suggestions are slow, and nobody reads further.
            raise InputError(self.problems)

    def attempt(self, what: str, node: Node, read: Callable[[Node], T], hint: str = "") -> T | None:
        """`read(node)`, or None after noting its ValueError."""
        try:
            return read(node)
        except InputError:
            raise
        except ValueError as error:
            self.note(f"{what}: {error}{hint}", node.line)
            return None

    def text(self, what: str, node: Node | None) -> str | None:
        return None if node is None or is_empty(node) else self.attempt(what, node, read_text_value)

    def entries(self, what: str, node: Node | None) -> list[tuple[str, int | None, Node]]:
        """A mapping's keys, their lines and their values."""
        if isinstance(node, Entries):
            return [((key.text or "").strip(), key.line, value) for key, value in node.entries]
        if node is not None and not is_empty(node):
            self.note(f"{what} must be a mapping of 'name: value' lines, not {kind_of(node)}", node.line)
        return []

    def leaves(self, node: Node, prefix: str = "") -> Iterator[tuple[str, int | None, Node]]:
        """Every value of nested mappings under its dotted and folded name, with its line."""
        for key, line, value in self.entries(prefix, node):
            if isinstance(value, Entries) and value.entries:
                yield from self.leaves(value, f"{prefix}{fold(key)}.")
            else:
                yield prefix + fold(key), line, value

    def fields(self, what: str, node: Node, known: Collection[str]) -> dict[str, Node]:
        """A mapping with fixed keys."""
        found: dict[str, Node] = {}
        for key, line, value in self.entries(what, node):
            if (folded := fold(key)) not in known:
                self.note(f"unknown key {quoted(key)} in {what}{suggestion(key, known)}", line)
            elif found.setdefault(folded, value) is not value:
                self.note(f"the key {quoted(key)} is repeated in {what}", line)
        return found

    def check_version(self, root: Node) -> None:
        """A newer file is refused at once: its other keys may mean something else."""
        for key, value in root.entries if isinstance(root, Entries) else ():
            if fold(key.text or "") != VERSION_KEY:
                continue
            version = self.attempt("the format version", value, lambda node: parse_number(read_text_value(node)))
            if version is not None and version > FORMAT_VERSION:
                message = f"format version {version:g} is newer than this gearcheck reads ({FORMAT_VERSION})"
                raise InputError(f"{message}; upgrade gearcheck", self.file, key.line)
            if version is not None and version != FORMAT_VERSION:
                self.note(f"there is no format version {version:g}; write '{VERSION_KEY}: {FORMAT_VERSION}'", key.line)
