"""From a file's bytes to text, whichever way its editor saved it."""

import codecs
import os
import re
import sys
from contextlib import nullcontext
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from gearcheck.base import limits
from gearcheck.base.errors import InputError, warn
from gearcheck.base.text import quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows-1252 would garble these in silence: a byte that it lacks, UTF-8 mixed in, or a whole word in another script.
_NOT_WESTERN = rb"[\x81\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\xbf]|(?=[\xb0-\xff]{2})[\xa1-\xff]{6}|(?:[\x82-\x8c].){3}"
_SIGNS = "°º±µ²³×÷·¼½¾§©®™€£«»‘’‚“”„–—…•\u00a0"
_ODD_PLACE = "[³¾£][a-z]|[a-z][¾£×÷]+[a-z]{2}|[ìøèù][íìøèáé]|[a-z][À-Ö]"
STANDARD_STREAM = "-"
piped: ContextVar[dict[str, bytes] | None] = ContextVar("piped", default=None)
_PLAIN_SPACES = "\u00a0\u2007\u2009\u202f"
_INVISIBLE = "\u200b\ufeff"


def read_text(path: str | os.PathLike[str], limit: int = limits.FILE_BYTES, notes: list[str] | None = None) -> str:
    """The file's text, with plain spaces and Unix line ends."""
    return normalise(decode(read_bytes(path, limit), str(path), notes))


def read_bytes(path: str | os.PathLike[str], limit: int = limits.FILE_BYTES) -> bytes:
    """'-' is standard input. During a command, what came from a pipe can be read again."""
    remembered = piped.get()
    if remembered is not None and str(path) in remembered:
        data, too_large = remembered[str(path)], False
    else:
        try:
            with nullcontext(sys.stdin.buffer) if path == STANDARD_STREAM else Path(path).open("rb") as stream:
                is_file = path != STANDARD_STREAM and Path(path).is_file()
                size = os.fstat(stream.fileno()).st_size if is_file else 0
                too_large = size > limit
                data = b"" if too_large else stream.read() if size else _read_up_to(stream, limit + 1)
        except (OSError, ValueError, AttributeError) as error:
            raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}", str(path)) from None
        if remembered is not None and not is_file:
            remembered[str(path)] = data
    if too_large or len(data) > limit:
        raise InputError(f"the file is larger than the limit of {limit / 1e6:g} MB", str(path))
    return data


def _read_up_to(stream: BinaryIO, most: int) -> bytes:
    """In pieces, because asking for the limit at once would reserve that much memory."""
    data = bytearray()
    while len(data) < most and (piece := stream.read(1 << 20)):
        data += piece
    return bytes(data)


def encoding_of(data: bytes, file: str, notes: list[str] | None = None, *, whole: bool = True) -> str:
    """The encoding of a file that is, or starts with, `data`. Doubts go to `notes`, or else to the log."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    head = data[:200]
    if not marked and head.count(0) * 3 > len(head):
        marked = "utf-16-le" if head[1::2].count(0) > head[0::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder(marked or "utf-8")().decode(data, final=whole)
    except UnicodeError as error:
        position = getattr(error, "start", 0)
    else:
        return marked or "utf-8"
    if marked or re.search(_NOT_WESTERN, data):
        line = data[:position].count(b"\n") + 1
        raise InputError("this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8", file, line)
    words = re.findall(r"[A-Za-z]*[^\x00-\x7f]+[A-Za-z]*", data.decode("cp1252"))
    if doubtful := next(filter(_looks_garbled, words), None):
        note = f"the file is not UTF-8, and {quoted(doubtful)} looks garbled in Windows-1252; save it as UTF-8"
        (notes.append if notes is not None else lambda text: warn(f"{file}: {text}"))(note)
    return "cp1252"


def _looks_garbled(word: str) -> bool:
    """Western words are mostly plain letters. Other scripts, and Polish or Czech letters, leave their marks."""
    letters = [letter for letter in word if not letter.isascii() and letter not in _SIGNS]
    is_mostly_accents = len(letters) > max(1, 2 * sum(map(str.isascii, word)))
    has_odd_letter = any(not letter.isalpha() or letter in "ðÐþÞýÝ" for letter in letters)
    return is_mostly_accents or has_odd_letter or bool(re.search(_ODD_PLACE, word))


def decode(data: bytes, file: str, notes: list[str] | None = None) -> str:
    return data.decode(encoding_of(data, file, notes))


def normalise(text: str) -> str:
    # Old Windows tools end a file with Ctrl-Z, or double the carriage return.
    text = text.removesuffix("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if not text.isascii():
        for character in _PLAIN_SPACES + _INVISIBLE:
            text = text.replace(character, " " if character in _PLAIN_SPACES else "")
    return text
