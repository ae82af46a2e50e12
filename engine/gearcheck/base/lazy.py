"""Putting off imports and work until first use, so that a command pays only for what it runs."""

import importlib
import sys
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

T = TypeVar("T")


def lazily(module: str, homes: Mapping[str, str]) -> Callable[[str], Any]:
    """A `__getattr__` for `module`. `homes` lists, for each module of the engine, the names that it holds."""

    def find(name: str) -> Any:
        for home, names in homes.items():
            if name in names.split():
                found = getattr(importlib.import_module(f"gearcheck.{home}"), name)
                return vars(sys.modules[module]).setdefault(name, found)
        raise AttributeError(f"module '{module}' has no attribute '{name}'")

    return find


def public(name: str) -> Any:
    """One of the public functions, for a method that only passes its object to it."""
    return getattr(sys.modules["gearcheck"], name)


def once(make: Callable[[], T]) -> Callable[[], T]:
    """As `functools.cache`, which takes ten times as long to set up."""
    made: list[T] = []

    def remembered() -> T:
        if not made:
            made.append(make())
        return made[0]

    return remembered
