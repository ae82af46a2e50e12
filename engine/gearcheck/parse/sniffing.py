"""What kind of file a text is, told from its top-level keys. It must work on a file with a mistake in it, too."""

import json
import re
from pathlib import Path
from typing import Literal, TypeAlias

from gearcheck.base import limits
from gearcheck.base.errors import InputError

Kind: TypeAlias = Literal["design", "measurement file", "ruleset", "record", "table of inputs", "YAML file"]
# Few runs need these patterns, so they are compiled at their first use.
_KEY = r"""(?m)^([ -]*)["']?([A-Za-z_$][\w.$-]*)["']? *:(?: |$)"""
_ANY_KEY = r"""[{,]\s*["']?([A-Za-z_$][\w.$-]*)["']?\s*:"""
_LOG_OR_CANDIDATES = r"(?i)(?:^|[,;\t|])\W*(?:[a-z]\w+\.[a-z][\w.]+|torque|\w*module|face_width)\b[^,;\t|]*[,;\t|\n]"
_MEASURED = r"""(?im)^[^#\n]*?(?:^|[{,.])[ -]*["']?measured(?:["']? *:|\.\w[\w.]*["']? *:)"""
_ROW_OF_NUMBERS = r"""(?:[^,;\t]*[,;\t])?[-+"\d][-+\d.:eET" ]*(?:[,;\t][-+\d.eE" ]+)+[,;\t]*"""
_SWEEP_ENDING = ["verdict", "cause"]


def kind_of_file(path: Path) -> Kind | None:
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.FILE_BYTES)
    except OSError:
        return None
    if data.startswith((b"PK\x03\x04", b"PAR1", b"\xd0\xcf")) and path.suffix.lower() in (".xlsx", ".parquet"):
        return None if _is_written_by_sweep(path) else "table of inputs"
    # Every key is plain ASCII, whatever the encoding.
    text = data.replace(b"\0", b"").decode("ascii", "ignore").replace("\r\n", "\n").replace("\r", "\n")
    return kind_of_text(text, path.suffix.lower())


def kind_of_text(text: str, suffix: str = "") -> Kind | None:
    """None is anything that a command may have printed, or that nobody typed."""
    keys = _top_keys(text)
    if {"verdict", "design"} <= keys:
        return "record"
    if keys & {"$schema", "candidates"}:
        return None
    if "type" in keys:
        return "measurement file" if re.search(_MEASURED, text[:100_000]) else "design"
    if keys & {"rules", "extends", "parameters"}:
        return "ruleset"
    if keys and suffix in (".yaml", ".yml"):
        return "YAML file"
    return "table of inputs" if "spectrum" not in keys and _is_table_of_inputs(text, suffix) else None


def _is_table_of_inputs(text: str, suffix: str) -> bool:
    """By its headings, or by rows of numbers under any headings and any ending."""
    head = [line[:1000] for line in text.split("\n", 50)[:50]]
    if text.partition("\n")[0].split(",")[-2:] == _SWEEP_ENDING:
        return False
    if suffix in (".csv", ".tsv") and any(re.search(_LOG_OR_CANDIDATES, line + "\n") for line in head[:5]):
        return True
    return sum(1 for line in head if re.fullmatch(_ROW_OF_NUMBERS, line)) > 1


def _is_written_by_sweep(path: Path) -> bool:
    from gearcheck.parse.sheets import sheets_of

    try:
        sheet, *added = sheets_of(path, None)
        return not added and next(sheet.rows())[1][-2:] == _SWEEP_ENDING
    except (InputError, ValueError, StopIteration):
        return False


def _top_keys(text: str) -> set[str]:
    start = re.sub(r"\A(?:\s*(?:#.*|---)\n)*\s*", "", text[:10_000])
    if start.startswith("<"):
        return set()
    if start.startswith(("{", "[")):
        try:
            data = json.loads(text)
        except (ValueError, RecursionError):
            return {key.lower() for key in re.findall(_ANY_KEY, text)}
        first = data[0] if isinstance(data, list) and data else data
        return {key.lower() for key in first} if isinstance(first, dict) else set()
    found = [(len(indent), key.lower()) for indent, key in re.findall(_KEY, text)]
    # A report may hold lines such as '  type: x', but does not start with one.
    depth = found[0][0] if found and re.match(_KEY, start) else 0
    return {key for indent, key in found if indent <= depth}
