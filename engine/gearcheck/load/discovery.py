"""Finding and importing plugins: installed ones by entry point, others by file or as objects."""

import importlib.metadata
import importlib.util
import os
import sys
from collections.abc import Collection, Iterable
from hashlib import sha256
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

import pluggy

from gearcheck.base.errors import PluginError, describe_exception
from gearcheck.base.text import suggestion
from gearcheck.declare.calculation import Calculation
from gearcheck.declare.extensions import DesignType, Family
from gearcheck.declare.hooks import GROUP, Hooks
from gearcheck.declare.quantity import Quantity

_CORE_HOOKS = {
    "gearcheck_calculations": Calculation,
    "gearcheck_quantities": Quantity,
    "gearcheck_types": DesignType,
    "gearcheck_families": Family,
}


class Plugin(NamedTuple):
    name: str
    version: str
    origin: str
    module: object
    installed: bool
    package: str = ""

    def gives_way(self, name: str) -> bool:
        """Whether another package may have taken `name` before this plugin did, and then keeps it."""
        stated = getattr(self.module, "gives_way", False)
        return bool(stated(name) if callable(stated) else stated)


class _Manager(pluggy.PluginManager):
    def parse_hookimpl_opts(self, plugin: object, name: str) -> Any:
        """Most of a plugin's attributes are no functions, and pluggy is slow to find that out."""
        is_plain = isinstance(plugin, ModuleType) and not hasattr(vars(plugin).get(name), f"{GROUP}_impl")
        return None if is_plain else super().parse_hookimpl_opts(plugin, name)


class PluginSet:
    """The loaded plugins. An installed plugin that is broken is left out, so that it cannot stop every command.

    Plugins of one package were tested together. While there are no others, and none is broken, `is_lazy` lets a hook
    wait for the types that it serves, and names go unchecked. Several packages may contend for a name, and only all of
    their declarations can show that.
    """

    def __init__(self, extra: Iterable[object] = ()) -> None:
        self.loaded: dict[str, Plugin] = {}
        self.broken: dict[str, str] = {}
        self._returned: dict[pluggy.HookImpl, list[Any]] = {}
        self._manager = _Manager(GROUP)
        self._manager.add_hookspecs(Hooks)
        self.extra = tuple(extra)
        entries = sorted(importlib.metadata.entry_points(group=GROUP), key=lambda entry: entry.name)
        self.is_lazy = not self.extra and len({id(entry.dist) for entry in entries}) == 1
        self._load_installed(entries)
        self.is_lazy &= not self.broken
        for entry in self.extra:
            plugin = _from_file(Path(entry)) if isinstance(entry, str | os.PathLike) else _from_object(entry)
            self._register(self._claim_name(plugin))

    def _load_installed(self, entries: Iterable[importlib.metadata.EntryPoint]) -> None:
        versions: dict[int, tuple[str, str]] = {}
        for entry in entries:
            if id(entry.dist) not in versions:  # Reading a distribution's metadata is slow.
                metadata = entry.dist.metadata if entry.dist else {"Name": entry.module, "Version": ""}
                versions[id(entry.dist)] = metadata["Name"], metadata["Version"]
            package, version = versions[id(entry.dist)]
            origin = f"{entry.value} in the package {package}"
            try:
                plugin = Plugin(entry.name, version, origin, entry.load(), True, package)
            except (Exception, SystemExit) as error:
                self.broken[entry.name] = describe_exception(error)
                continue
            plugin = self._claim_name(plugin)
            try:
                self._register(plugin)
            except (Exception, SystemExit) as error:
                self.broken[entry.name] = describe_exception(error)

    def _claim_name(self, plugin: Plugin) -> Plugin:
        """Of two plugins with one name, one that gives way takes its package's name in front."""
        known = self.loaded.get(plugin.name)
        if known is None:
            return plugin
        is_first, is_second = (getattr(each.module, "gives_way", False) is True for each in (known, plugin))
        if is_first and not is_second:
            self._manager.unregister(name=self.loaded.pop(known.name).name)
            self._register(known._replace(name=f"{known.package}_{known.name}"))
            return plugin
        if is_second and not is_first:
            return plugin._replace(name=f"{plugin.package}_{plugin.name}")
        raise PluginError(f"two plugins are named {plugin.name}: {known.origin} and {plugin.origin}; rename one")

    def loser(self, name: str, first: str, second: str) -> str | None:
        """Which of two plugins that claim `name` gives way to the other, if one does."""
        plugins = [self.loaded[each] for each in (first, second) if each in self.loaded]
        yielding = [each.name for each in plugins if each.gives_way(name)]
        return yielding[0] if len(yielding) == 1 and len({each.package for each in plugins}) == 2 else None

    def _check_hooks(self, plugin: Plugin) -> None:
        known = [hook for hook in vars(Hooks) if hook.startswith(GROUP)]
        for attribute in dir(plugin.module):
            marked = self._manager.parse_hookimpl_opts(plugin.module, attribute)
            hook = (marked and marked.get("specname")) or attribute
            if marked is not None and hook not in known and not marked.get("optionalhook"):
                raise PluginError(f"plugin {plugin.name} has the unknown hook {hook}{suggestion(hook, known)}")
            if marked is None and attribute in known:
                raise PluginError(f"plugin {plugin.name} defines {attribute} without the @hookimpl decorator")

    def _register(self, plugin: Plugin) -> None:
        if not self.is_lazy:
            self._check_hooks(plugin)
        try:
            self._manager.register(plugin.module, plugin.name)
            self._call_core_hooks(plugin)
        except (pluggy.PluginValidationError, ValueError) as error:
            if self._manager.has_plugin(plugin.name):
                self._manager.unregister(name=plugin.name)
            if isinstance(error, PluginError):
                raise
            raise PluginError(f"plugin {plugin.name} cannot be registered: {error}") from None
        self.loaded[plugin.name] = plugin

    def _call_core_hooks(self, plugin: Plugin) -> None:
        """Every command needs these, so a plugin that fails in one counts as broken from the start."""
        hooks = self._manager.get_hookcallers(plugin.module) or []
        if not hooks and not plugin.installed:
            raise PluginError(f"plugin {plugin.name} implements no hook; add one, such as gearcheck_calculations")
        for hook in hooks:
            for implementation in hook.get_hookimpls() if hook.name in _CORE_HOOKS else ():
                if implementation.plugin is plugin.module and not (self.is_lazy and _served(implementation)):
                    self._items(hook.name, implementation, _CORE_HOOKS[hook.name])

    def _items(self, hook: str, implementation: pluggy.HookImpl, kind: type[Any]) -> list[Any]:
        if implementation in self._returned:
            return self._returned[implementation]
        name = implementation.plugin_name
        try:
            returned: Any = implementation.function()
            items = [returned] if isinstance(returned, kind) else list(returned or ())
        except (Exception, SystemExit) as error:
            raise PluginError(f"plugin {name} failed in {hook}: {describe_exception(error)}") from error
        for item in items:
            if not isinstance(item, kind):
                raise PluginError(
                    f"plugin {name} returned a {type(item).__name__} from {hook}, where a {kind.__name__} belongs"
                )
        return self._returned.setdefault(implementation, items)

    def collect(self, hook: str, kind: type[Any], types: Collection[str] | None = None) -> list[tuple[str, Any]]:
        """What the plugins return from `hook`, with their names. Hooks that serve none of `types` are not asked."""
        return [
            (each.plugin_name, item)
            for each in getattr(self._manager.hook, hook).get_hookimpls()
            if types is None or not _served(each) or not set(_served(each)).isdisjoint(types)
            for item in self._items(hook, each, kind)
        ]


def _served(implementation: pluggy.HookImpl) -> tuple[str, ...]:
    return getattr(implementation.function, "served_types", ())


def _from_file(path: Path) -> Plugin:
    try:
        source = path.read_bytes()
    except OSError as error:
        raise PluginError(f"the plugin cannot be read: {error.strerror}", str(path)) from None
    digest = sha256(source).hexdigest()[:12]
    spec = importlib.util.spec_from_loader(f"gearcheck_plugin_file_{digest}", loader=None)
    assert spec is not None
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    module.__file__ = str(path.resolve())
    try:
        # Compiled from the bytes that were hashed: cached bytecode could be stale.
        exec(compile(source, module.__file__, "exec"), vars(module))
    except (Exception, SystemExit) as error:
        line = error.lineno if isinstance(error, SyntaxError) else None
        raise PluginError(f"plugin {path.stem} failed to load: {describe_exception(error)}", str(path), line) from error
    return Plugin(path.stem, f"sha256:{digest}", f"the file {path}", module, installed=False)


def _from_object(module: object) -> Plugin:
    name = getattr(module, "__name__", type(module).__name__).rpartition(".")[2]
    return Plugin(name, str(getattr(module, "__version__", "")), f"the object {name}", module, installed=False)
