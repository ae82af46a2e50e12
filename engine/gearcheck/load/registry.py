"""Everything that the plugins declare, indexed by name."""

import os
from collections.abc import Iterable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, TypeVar

from gearcheck.base.errors import PluginError
from gearcheck.base.text import fold, suggestion
from gearcheck.declare.extensions import Adjustment, DesignType, Family, Material, Members, Sheet
from gearcheck.declare.figures import Figure
from gearcheck.declare.quantity import names
from gearcheck.declare.sizing import Preset
from gearcheck.load.discovery import Plugin, PluginSet
from gearcheck.load.vocabulary import Vocabulary

T = TypeVar("T")
Ordered = TypeVar("Ordered", Sheet, Figure, Adjustment)


class Registry(Vocabulary):
    """The declarations of one set of plugins."""

    def __init__(self, extra: Iterable[object] = ()) -> None:
        self.plugins = PluginSet(extra)
        self.taken: set[tuple[str, str]] = set()
        members = self.plugins.collect("gearcheck_members", Members)
        if len(members) != 1:
            found = ", ".join(plugin for plugin, _ in members) or "none"
            raise PluginError(f"exactly one plugin must declare the members; found: {found}{self.broken_note}")
        types = self.named("gearcheck_types", DesignType)
        self.types: dict[str, DesignType] = self.by_name("design type", types)
        self.type_owners = {name: plugin for plugin, name, entry in types if self.types[name] is entry}
        self.families: dict[str, DesignType | Family] = self.by_name(
            "family", types + self.named("gearcheck_families", Family)
        )
        super().__init__(self.plugins, members[0][1], self.types.values())
        for name, entry in self.families.items():
            inner = [part.type for part in getattr(entry, "parts", ()) if part.type]
            self._check_types(f"the type {name}", [*entry.families, *getattr(entry, "borrows", ()), *inner])
        if not self.plugins.is_lazy:
            for plugin, quantity in self.everything.inputs:
                self._check_types(f"plugin {plugin}", quantity.types)
            for plugin, calculation in self.everything.calculations:
                self._check_types(f"{plugin}.{calculation.name}", calculation.types)

    def named(self, hook: str, kind: type[Any]) -> list[tuple[str, str, Any]]:
        return [(plugin, item.name, item) for plugin, item in self.plugins.collect(hook, kind)]

    def by_name(self, what: str, entries: Iterable[tuple[str, str, T]]) -> dict[str, T]:
        """Entries of plugin, name and item, by name. `taken` notes each name for which a plugin gave way."""
        found: dict[str, T] = {}
        owners: dict[str, str] = {}
        for plugin, name, item in entries:
            if name in found:
                loser = self.plugins.loser(name, owners[name], plugin)
                if loser is None:
                    raise PluginError(f"{owners[name]} and {plugin} both add the {what} {name}")
                self.taken.add((what, name))
                if loser == plugin:
                    continue
            found[name], owners[name] = item, plugin
        return found

    def stands_aside(self, plugin: str, design_type: str) -> bool:
        """Whether a plugin's declarations were meant for a type of that name other than the one that has it."""
        loaded = self.plugins.loaded.get(plugin)
        return ("design type", design_type) in self.taken and loaded is not None and loaded.gives_way(design_type)

    def _check_types(self, owner: str, types: Iterable[str]) -> None:
        for kind in types:
            if kind not in self.families and not self.plugins.broken:
                raise PluginError(f"{owner} names the unknown type {kind}{suggestion(kind, self.families)}")

    def kinds(self, design_type: str) -> tuple[str, ...]:
        """A type, then its families, the nearest first."""
        found = [design_type]
        for kind in found:
            entry = self.families.get(kind)
            found += [wider for wider in names(entry.families) if wider not in found] if entry else []
        return tuple(found)

    def sources(self, design_type: str) -> tuple[str, ...]:
        """The types and families from which `design_type` takes anything."""
        return tuple(kind for each in (design_type, *self.types[design_type].borrows) for kind in self.kinds(each))

    @property
    def broken_note(self) -> str:
        """For a message about an unknown name: the plugins that might have declared it."""
        return "".join(f" (plugin {name} failed to load: {why})" for name, why in self.plugins.broken.items())

    @property
    def subjects(self) -> tuple[str, ...]:
        """What a rule's `each` may name."""
        return (*self.members.names, *self.families)

    @cached_property
    def materials(self) -> dict[str, Material]:
        """The library, by the folded form of every name and alias."""
        entries = self.plugins.collect("gearcheck_materials", Material)
        spellings = [
            (plugin, spelling, material)
            for plugin, material in entries
            for spelling in dict.fromkeys(map(fold, (material.name, *material.aliases)))
        ]
        return self.by_name("material", spellings)

    @cached_property
    def presets(self) -> dict[str, list[Preset]]:
        found: dict[str, list[Preset]] = {}
        for _, preset in self.plugins.collect("gearcheck_presets", Preset):
            found.setdefault(preset.name, []).append(preset)
        return found

    @cached_property
    def rulesets(self) -> dict[str, Path]:
        paths = self.plugins.collect("gearcheck_rulesets", os.PathLike)
        return self.by_name("ruleset", [(plugin, Path(path).stem, Path(path)) for plugin, path in paths])

    @cached_property
    def ruleset_owners(self) -> dict[str, Plugin]:
        paths = self.plugins.collect("gearcheck_rulesets", os.PathLike)
        return {Path(path).stem: self.plugins.loaded[by] for by, path in paths if Path(path) in self.rulesets.values()}

    def serves(self, types: Iterable[str], design_type: str) -> bool:
        listed = names(types)
        return bool(set(listed) & set(self.kinds(design_type))) if listed else not self.types[design_type].parts

    def lends(self, plugin: str, types: Iterable[str], design_type: str) -> bool:
        """Whether `design_type` borrows what `plugin` declares for `types`."""
        return any(plugin in self.types[design_type].borrows.get(kind, ()) for kind in names(types))

    def ordered(self, hook: str, kind: type[Ordered], design_type: str) -> list[Ordered]:
        """The sheets, figures or adjustments for one design type, in their order."""
        items = [
            item
            for plugin, item in self.plugins.collect(hook, kind, self.sources(design_type))
            if self.serves(item.types, design_type) or (kind is Sheet and self.lends(plugin, item.types, design_type))
            if not self.stands_aside(plugin, design_type)
        ]
        return sorted(items, key=lambda item: item.order)


def load_registry(plugins: Iterable[object] = ()) -> Registry:
    """The installed plugins and `plugins` (files or objects). Loading is remembered until one of the files changes."""
    entries = [plugins] if isinstance(plugins, str | os.PathLike) else list(plugins)
    keys = {
        _stamp(Path(entry)) if isinstance(entry, str | os.PathLike) else id(entry): entry for entry in entries
    }  # A file that is named twice loads once.
    return _remembered(_Request(tuple(keys), tuple(keys.values())))


def _stamp(path: Path) -> object:
    try:
        return path.resolve(), path.read_bytes()
    except OSError:
        return path


class _Request:
    """Plugins as a cache key, even where the objects themselves cannot be hashed."""

    def __init__(self, key: tuple[object, ...], plugins: tuple[object, ...]) -> None:
        self.key, self.plugins = key, plugins

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Request) and self.key == other.key


@lru_cache(maxsize=8)
def _remembered(request: _Request) -> Registry:
    return Registry(request.plugins)
