"""The rulebook for a list of rulesets: remembered, stored, or merged afresh."""

from collections.abc import Iterable
from functools import lru_cache

from gearcheck.load.registry import Registry
from gearcheck.read.model import RulesetReference
from gearcheck.rules.model import Rulebook
from gearcheck.rules.stored import stored_rulebook

_MOST_REMEMBERED = 16
_recent: dict[object, tuple[Rulebook, object]] = {}


def load_rulebook(references: Iterable[RulesetReference], registry: Registry) -> Rulebook:
    references = tuple(references)
    names = tuple(
        each.target for each in references if isinstance(each.target, str) and each.target in registry.rulesets
    )
    if len(names) == len(references):
        return _installed_rulebook(names, registry)
    key = registry, tuple((repr(each.target), each.folder.absolute()) for each in references)
    book, contents = _recent.pop(key, (None, None))
    if book is None or contents != _contents(book):
        book = _merge(references, registry)
        contents = _contents(book)
    _recent[key] = book, contents
    for old in list(_recent)[:-_MOST_REMEMBERED]:
        _recent.pop(old, None)
    return book


def _contents(book: Rulebook) -> object:
    """A user's rulesets are compiled again whenever a file differs. What cannot be read never equals."""
    try:
        return [path.read_bytes() for path in book.files]
    except OSError:
        return object()


@lru_cache(maxsize=32)
def _installed_rulebook(names: tuple[str, ...], registry: Registry) -> Rulebook:
    """Installed rulesets are read once, like the code that they come with."""
    stored = stored_rulebook(names[0], registry) if len(names) == 1 else None
    return stored or _merge(map(RulesetReference, names), registry)


def _merge(references: Iterable[RulesetReference], registry: Registry) -> Rulebook:
    from gearcheck.rules.merging import merge  # Stored rules need no parser and no compiler.

    return merge(references, registry)
