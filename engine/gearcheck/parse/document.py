"""YAML text to a tree, with PyYAML's parser but not its resolver, which reads `020` as 16 and `3:1` as 181."""

import os
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from gearcheck.base import limits
from gearcheck.base.errors import InputError, Problem, raise_problems
from gearcheck.base.text import quoted
from gearcheck.parse.decoding import read_text
from gearcheck.parse.nodes import Entries, Items, Node, Scalar, is_empty

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_EMPTY = ("", "~", "null", "Null", "NULL")
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_ENDS_IN_INTEGER = re.compile(r"(?<![\w.])[0-9]+$")
_STARTS_WITH_INTEGER = re.compile(r"[0-9]+(?![0-9.])")


def read_document(
    path: str | os.PathLike[str],
    problems: list[Problem] | None = None,
    *,
    size: int = limits.FILE_BYTES,
    notes: list[str] | None = None,
) -> Node:
    """The tree of a YAML file. Faults that leave the rest readable go to `problems`, and doubts to `notes`."""
    return parse_document(read_text(path, size, notes), str(path), problems)


def parse_document(
    text: str,
    file: str | None,
    problems: list[Problem] | None = None,
    nodes: int = limits.NODES,
    *,
    numbers: bool = True,
) -> Node:
    """`numbers` says that people typed the numbers, so that a comma between digits may be a decimal comma."""
    composer = _Composer(yaml.parse(text, Loader=_LOADER), file, nodes, numbers)
    try:
        root = composer.document()
    except yaml.YAMLError as error:
        raise InputError([*composer.problems, *_syntax_problems(error, text, file)]) from None
    if root is None or is_empty(root):
        raise InputError("the file is empty", file, 1)
    if problems is None:
        raise_problems(composer.problems)
    else:
        problems += composer.problems
    return root


def _syntax_problems(error: yaml.YAMLError, text: str, file: str | None) -> list[Problem]:
    lines = text.split("\n")
    if isinstance(error, yaml.reader.ReaderError):
        code = error.character if isinstance(error.character, int) else ord(error.character)
        line = text.count("\n", 0, max(text.find(chr(max(code, 0))), 0)) + 1
        return [Problem(f"the control character U+{code:04X} cannot stand in a YAML file; remove it", file, line)]
    tabbed = [number for number, content in enumerate(lines, 1) if re.match(r" *\t\s*[^\s#]", content)]
    if tabbed:
        return [Problem("this line is indented with a tab; YAML takes only spaces", file, line) for line in tabbed[:20]]
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    cause = getattr(error, "problem", None) or str(error)
    line = min(mark.line + 1, len(lines)) if mark else 1
    if "':'" in cause and opened:
        line, cause = opened.line + 1, "expected 'name: value', with a space after the colon"
    elif "mapping values" in cause:
        cause = "a colon where none can stand; check the indentation, or put the text in quotes"
    elif "cannot start any token" in cause and "\t" in lines[line - 1]:
        cause = "a tab; YAML takes only spaces"
    elif "cannot start any token" in cause:
        cause = "a name or value cannot start with `, @ or %; remove it, or put the text in quotes"
    elif opened and opened.line + 1 != line:
        cause += f" (in what starts on line {opened.line + 1})"
    return [Problem(f"not valid YAML: {cause}", file, line)]


def _is_compact(items: list[Node]) -> bool:
    """Whether a list is like `[6,6,6]`: where bare commas separate every entry, none of them is a decimal comma."""
    scalars = [(item.text, item.span) for item in items if isinstance(item, Scalar) and item.text and item.span]
    return len(scalars) == len(items) > 2 and all(
        right[0] == left[1] + 1 and not re.match("0[0-9]", text) for (_, left), (text, right) in pairwise(scalars)
    )


class _Composer:
    """Builds the tree from parser events, within the limits on depth and size."""

    def __init__(self, events: Iterator[Any], file: str | None, nodes: int, numbers: bool) -> None:
        self.events, self.file, self.most_nodes, self.typed_numbers = events, file, nodes, numbers
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = self.deepest = 0

    def document(self) -> Node | None:
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 0)
                if root is not None and not is_empty(root) and not is_empty(node):
                    raise InputError("a second YAML document starts here; keep one to a file", self.file, node.line)
                root = node if root is None or is_empty(root) else root
        return root

    def node(self, event: Any, depth: int) -> Node:
        line, span = event.start_mark.line + 1, (event.start_mark.index, event.end_mark.index)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"the alias *{event.anchor} has no finished anchor before it", self.file, line)
            node, size, height = self.anchors[event.anchor]
            self.spend(size, depth + height, line)
            return node
        before, deepest_outside, self.deepest = self.count, self.deepest, depth
        self.spend(1, depth, line)
        if event.tag not in _HARMLESS_TAGS:
            raise InputError(f"the YAML tag {quoted(event.tag)} is not allowed; remove it", self.file, line)
        if isinstance(event, yaml.ScalarEvent):
            plain = not event.style
            text = None if plain and event.value in _EMPTY else event.value
            node = Scalar(text, line, span, plain)
        else:
            children = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(child, depth + 1))
            if event.flow_style and self.typed_numbers:
                children = self.without_decimal_commas(children, isinstance(event, yaml.MappingStartEvent))
            if isinstance(event, yaml.SequenceStartEvent):
                node = Items(children, line)
            else:
                node = Entries(self.entries(children), line, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_outside)
        return node

    def spend(self, size: int, depth: int, line: int) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING:
            raise InputError(f"the nesting is deeper than the limit of {limits.NESTING} levels", self.file, line)
        if self.count > self.most_nodes:
            message = f"the file holds more than the limit of {self.most_nodes} values, with its aliases expanded"
            raise InputError(message, self.file, line)

    def without_decimal_commas(self, children: list[Node], is_mapping: bool) -> list[Node]:
        """Inside brackets YAML splits `2,5` in two. Report it, and drop the stray key that it makes in a mapping."""
        if not is_mapping and _is_compact(children):
            return children
        strays = set()
        for index, (left, right) in enumerate(pairwise(children)):
            if not (isinstance(left, Scalar) and isinstance(right, Scalar) and left.plain and right.plain):
                continue
            if not (left.text and right.text and left.span and right.span and right.span[0] == left.span[1] + 1):
                continue
            if is_mapping and (index % 2 == 0 or not is_empty(children[index + 2])):
                continue
            if _ENDS_IN_INTEGER.search(left.text[-40:]) and _STARTS_WITH_INTEGER.match(right.text):
                message = (
                    f"{quoted(left.text + ',' + right.text)} is ambiguous inside {'{...}' if is_mapping else '[...]'}, "
                    "where a decimal comma also separates entries; use a decimal point, or a space after the comma"
                )
                self.problems.append(Problem(message, self.file, left.line))
                strays |= {index + 1, index + 2} if is_mapping else set()
        return [child for index, child in enumerate(children) if index not in strays]

    def entries(self, children: list[Node]) -> list[tuple[Scalar, Node]]:
        entries: dict[str, tuple[Scalar, Node]] = {}
        merged: list[tuple[Scalar, Node]] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar) or key.text is None:
                self.problems.append(Problem("a key must be a name", self.file, key.line))
            elif key.text == "<<" and key.plain:
                for source in value.items if isinstance(value, Items) else [value]:
                    if isinstance(source, Entries):
                        merged += source.entries
                    else:
                        self.problems.append(Problem("'<<' can merge only mappings", self.file, key.line))
            elif key.text in entries:
                message = f"the key {quoted(key.text)} is repeated; it first stands on line {entries[key.text][0].line}"
                self.problems.append(Problem(message, self.file, key.line))
            else:
                entries[key.text] = key, value
        for key, value in merged:
            entries.setdefault(key.text or "", (key, value))
        return list(entries.values())


def load_data(path: str | os.PathLike[str]) -> Any:
    """A plugin's own YAML data file as plain Python. For a user's file use `read_document`."""
    with open(path, encoding="utf-8") as stream:  # noqa: PTH123
        return yaml.load(stream, Loader=_LOADER)
