"""The rows of a CSV, Excel or Parquet file, one at a time, each with its line."""

import csv
import io
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, TypeAlias

from gearcheck.base import limits
from gearcheck.base.errors import InputError
from gearcheck.base.extras import import_extra
from gearcheck.parse.decoding import STANDARD_STREAM, encoding_of, normalise, read_bytes

# A cell that its file stores as a number stays one, so no decimal mark can be mistaken.
Cell: TypeAlias = str | float
Row: TypeAlias = tuple[int, list[Cell]]
DELIMITERS = ",;\t|"
_SAMPLE_BYTES = 200_000


class Sheet(NamedTuple):
    """One way to read a file. `rows` can be called again."""

    rows: Callable[[], Iterator[Row]]
    delimiter: str = ""
    title: str = ""


def sheets_of(path: str | os.PathLike[str], limit: int | None) -> list[Sheet]:
    """A workbook's sheets, or a text file once for each delimiter that it may have."""
    file = str(path)
    held = None if path != STANDARD_STREAM and Path(path).is_file() else read_bytes(path, limit or limits.RECORD_BYTES)

    @contextmanager
    def opened() -> Iterator[BinaryIO]:
        try:
            with Path(path).open("rb") if held is None else io.BytesIO(held) as stream:
                yield stream
        except OSError as error:
            raise InputError(f"cannot be read: {error.strerror or error}", file) from None

    with opened() as stream:
        head = stream.read(limit + 1 if limit else _SAMPLE_BYTES)
    if limit and len(head) > limit:
        raise InputError(f"the file is larger than the limit of {limit / 1e6:g} MB", file)
    if head.startswith(b"PAR1"):
        return [Sheet(lambda: _parquet_rows(opened, file))]
    if head.startswith(b"PK\x03\x04"):
        return _worksheets(opened, file)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or a protected Excel file; save it as a plain .xlsx or as CSV", file)
    encoding = encoding_of(head, file, whole=bool(limit) or len(head) < _SAMPLE_BYTES)

    def text_rows(delimiter: str) -> Iterator[Row]:
        with opened() as stream, io.TextIOWrapper(stream, encoding, "replace", newline=None) as lines:
            yield from _csv_rows(lines, delimiter, file)

    return [Sheet(partial(text_rows, each), each) for each in DELIMITERS]


def _csv_rows(lines: Iterable[str], delimiter: str, file: str) -> Iterator[Row]:
    plain = (line if line.isascii() and "\x1a" not in line else normalise(line) for line in lines)
    rows = csv.reader(plain, delimiter=delimiter, skipinitialspace=True, strict=True)
    start = 1
    try:
        for cells in rows:
            # A note may run over several lines. One that has swallowed rows shows their delimiters.
            if rows.line_num > start and any(_swallows_rows(cell, delimiter, len(cells)) for cell in cells):
                raise InputError("a quote opens here and takes in the rows below; close it or remove it", file, start)
            yield start, cells  # type: ignore[misc]
            start = rows.line_num + 1
    except csv.Error as error:
        raise InputError(f"not valid CSV: {error}; is a quote left open?", file, start) from None


def _swallows_rows(cell: str, delimiter: str, width: int) -> bool:
    return any(line.count(delimiter) >= width - 1 and any(map(str.isdigit, line)) for line in cell.split("\n")[1:])


@contextmanager
def _damage(what: str, file: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # The libraries raise whatever their own parsers do.
        raise InputError(f"this is not a readable {what} file: {error or type(error).__name__}", file) from None


def _cell(value: Any) -> Cell:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return float(value) if is_number else "" if value is None else str(value)


def _parquet_rows(opened: Callable[[], Any], file: str) -> Iterator[Row]:
    parquet = import_extra("pyarrow.parquet", "parquet")
    with opened() as stream, _damage("Parquet", file):
        table = parquet.ParquetFile(stream)
        yield 1, list(table.schema_arrow.names)
        batches = (zip(*(column.to_pylist() for column in each.columns), strict=True) for each in table.iter_batches())
        for line, values in enumerate((values for batch in batches for values in batch), 2):
            yield line, list(map(_cell, values))


def _worksheets(opened: Callable[[], Any], file: str) -> list[Sheet]:
    import zipfile

    library = import_extra("openpyxl", "excel")
    with opened() as stream, _damage(".xlsx", file):
        with zipfile.ZipFile(stream) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                most = f"{limits.WORKBOOK_UNPACKED_BYTES / 1e6:g} MB"
                raise InputError(f"unpacked, the workbook is larger than the limit of {most}", file)
        titles = [sheet.title for sheet in library.load_workbook(stream, read_only=True).worksheets]

    def rows(title: str) -> Iterator[Row]:
        with opened() as first, opened() as second, _damage(".xlsx", file):
            views = [
                library.load_workbook(stream, read_only=True, data_only=results)[title]
                for stream, results in ((first, True), (second, False))
            ]
            for view in views:
                view.reset_dimensions()  # Some programs state too small a range.
            both = zip(*(view.iter_rows(values_only=True) for view in views), strict=True)
            # A formula that was never calculated must not pass for an empty cell.
            for line, (values, formulas) in enumerate(islice(both, limits.CANDIDATE_ROWS), 1):
                yield line, [_cell(f if value is None else value) for value, f in zip_longest(values, formulas)]

    return [Sheet(partial(rows, each), title=each) for each in titles]
