"""Small jobs on text: matching names loosely, suggesting one, printing numbers, and keeping text inert."""

import math
import re
from collections.abc import Iterable
from typing import Literal

# Control characters, line and paragraph separators, direction overrides, lone surrogates and non-characters.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"


def fold(name: str) -> str:
    """The form in which names are compared: case, hyphens, spaces and the spelling 'centre' do not matter."""
    return name.strip().lower().replace("-", "_").replace(" ", "_").replace("centre", "center")


def suggestion(name: str, known: Iterable[str]) -> str:
    """'; did you mean x?' for the known name nearest to `name`, or nothing."""
    import difflib

    folded = {fold(candidate): candidate for candidate in known}
    wanted = fold(name)[:80]
    group, _, last = wanted.rpartition(".")
    siblings = {key[len(group) + 1 :]: key for key in folded if group and key.startswith(group + ".")}
    deeper = sorted((key for key in folded if key.endswith("." + wanted)), key=len)[:2]
    if group and re.fullmatch(r"[a-z]_?[a-z]?", last):
        # Symbols that differ by one letter mean different things.
        same = {wanted.replace("_", ""), wanted.partition(".")[2].replace("_", "")}
        return _did_you_mean([folded[key] for key in deeper or [key for key in folded if key.replace("_", "") in same]])
    # A slip of the pen first; then the same word in another place; and only then a mere likeness.
    near = difflib.get_close_matches(wanted, folded, n=1, cutoff=0.9) or deeper
    near = near or [key for key in (*siblings.values(), last) if key in folded and f".{key}".endswith("." + last)][:1]
    # A group that both names share would make any two of them look alike.
    near = near or [siblings[key] for key in difflib.get_close_matches(last, siblings, n=1, cutoff=0.7)]
    near = near or ([] if siblings else difflib.get_close_matches(wanted, folded, n=1, cutoff=0.6))
    return _did_you_mean([folded[key] for key in near])


def _did_you_mean(names: list[str]) -> str:
    return f"; did you mean {listing(names, 'or')}?" if names else ""


def listing(items: Iterable[str], word: str = "and") -> str:
    """'a, b and c'."""
    *most, last = list(items) or [""]
    return f"{', '.join(most)} {word} {last}" if most else last


def either(name: str, others: list[str]) -> str:
    """'a (or b or c)'."""
    return f"{name} (or {listing(others, 'or')})" if others else name


def quoted(text: str) -> str:
    """A piece of the user's input, short enough for a message."""
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def printable(text: str) -> str:
    """`text` on one line, with every character that a terminal or XML would act on written as an escape."""
    if text.isprintable():
        return text
    flat = text.replace("\n", " ").replace("\t", " ")
    return re.sub(_UNPRINTABLE, lambda match: match[0].encode("unicode_escape").decode(), flat)


def format_number(value: float, digits: int = 5, rounding: Literal["up", "down"] | None = None) -> str:
    """`value` to `digits` significant figures, without an exponent in the range that engineers read."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    if not 1e-5 <= abs(value) < 1e7:
        return f"{value:.{digits}g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    if rounding:
        scaled = round(value * 10**decimals, 7)
        value = (math.ceil(scaled) if rounding == "up" else math.floor(scaled)) / 10**decimals
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if unit else number
