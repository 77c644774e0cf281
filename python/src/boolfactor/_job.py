"""The one way from a matrix to a result: write the files, run bmf, and read what it saved."""

import re
import warnings
from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from . import _command
from ._labels import Labels, index_of, protected, write_lines
from ._matrix import Matrix
from ._result import Result

Keep = Mapping[Hashable, Iterable[Hashable]]
Apart = Iterable[Iterable[Hashable]]


def search(command: str, x: Matrix, options: Mapping[str, Any]) -> Result:
    """Runs `bmf factorize` or `bmf cover`."""
    keep = {} if options["keep"] is None else options["keep"]
    if not isinstance(keep, Mapping):
        raise ValueError(f"keep is {keep!r}: give a dict from factor names to lists of columns.")
    kept = Labels(index_of(keep))
    pairs = [
        [name, column]
        for name, columns in zip(kept.texts, keep.values())
        for column in _texts(columns, x, "keep")
    ]
    apart = [] if options["apart"] is None else options["apart"]
    sets = [_texts(columns, x, "apart") for columns in apart]
    with TemporaryDirectory(prefix="boolfactor-") as name:
        folder = Path(name)
        files = {
            "keep": _write(folder / "keep.csv", pairs and [["factor", "column"], *pairs]),
            "apart": _write(folder / "apart.csv", sets),
        }
        return _run(folder, [command, "X"], x, kept, {**options, **files})


def apply(fitted: Result, x: Matrix, options: Mapping[str, Any]) -> Result:
    """Runs `bmf apply`. The columns of x have the texts that they had in the fit."""
    with TemporaryDirectory(prefix="boolfactor-") as name:
        folder = Path(name)
        fitted.save(folder / "fitted")
        return _run(folder, ["apply", "X", "fitted"], x, fitted._factors, options)


def _run(
    folder: Path, arguments: list[str], x: Matrix, named: Labels, options: Mapping[str, Any]
) -> Result:
    x.write(folder / "X")
    _command.run(folder, [*arguments, "--out=result", "--out-format=npy"], options)
    result = Result(folder / "result", x, named)
    # The remedy of a doubt about the input is an option for reading files, which is of no use here.
    doubts = [re.sub("[.;] [^.;]*--.*", ".", it) for it in result.summary["input"]["warnings"]]
    for notice in doubts + result.summary["notices"]:
        warnings.warn(_command.reworded(notice, options), stacklevel=4)
    return result


def _texts(columns: Iterable[Hashable], x: Matrix, parameter: str) -> list[str]:
    is_list = isinstance(columns, Iterable) and not isinstance(columns, (str, bytes))
    texts = [x.columns.text_of(label, parameter) for label in columns] if is_list else []
    if not texts:
        raise ValueError(f"{parameter} holds {columns!r}: give a list of columns in its place.")
    return texts


def _write(file: Path, lines: list[list[str]]) -> str | None:
    """Writes the file of a rule and returns its name, unless there is nothing to write."""
    if not lines:
        return None
    write_lines(file, (map(protected, line) for line in lines), first="sep=,\n")
    return file.name
