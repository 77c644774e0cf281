"""A result folder of bmf, read into arrays and DataFrames."""

import io
import json
import os
import warnings
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._labels import Labels, index_of, restored
from ._matrix import Matrix
from ._report import Report


class Result:
    """Factors, and what was found out about them. `cover` and `BooleanMF.fit` make one.

    Attributes
    ----------
    W, H : Boolean arrays, or DataFrames if X was one
        The factors of each row, and the columns of each factor. `W @ H` is their Boolean product.
    rank : int
        The number of factors.
    error : float
        The squared distance to X over its known cells: for 0/1 data, the number of wrong cells.
    optimal : bool
        Whether it is proven that no result is better.
    summary : dict
        All of result.json, such as `lowerBound` and `stoppedBy`. Labels are text in it.
    """

    def __init__(self, folder: Path, x: Matrix, named: Labels) -> None:
        """Reads the result for x. Those of its factors that the user named are in `named`."""
        self.summary: dict[str, Any] = json.loads((folder / "result.json").read_bytes())
        self._files = {
            name: (folder / name).read_bytes() for name in [*self.summary["files"], "result.json"]
        }
        self._rows, self._columns, self._is_frame = x.rows, x.columns, x.is_frame
        given = dict(zip(named.texts, named.index))
        self._names = {text: given.get(text, text) for text in self.summary["factorNames"]}
        self._factors = Labels(index_of(self._names.values()))
        self.W = self._labelled(np.load(folder / "W.npy"), self._rows, self._factors)
        self.H = self._labelled(np.load(folder / "H.npy"), self._factors, self._columns)
        self.rank: int = self.summary["rank"]
        self.error: float = self.summary["error"]
        self.optimal: bool = self.summary["optimal"]

    @cached_property
    def exceptions(self) -> pd.DataFrame:
        """The wrong cells, most surprising first: row, column, kind, factors and score."""
        table = self._table("exceptions.csv", dtype=str)
        count = self.summary["exceptions"]["count"]
        if count > len(table):
            warnings.warn(
                f"Only the {len(table):,} most surprising of {count:,} exceptions are listed: "
                "max_exceptions raises that cap.",
                stacklevel=3,
            )
        return table.assign(
            row=self._rows.of(map(restored, table["row"])),
            column=self._columns.of(map(restored, table["column"])),
            factors=[tuple(self._names[it] for it in _split(names)) for names in table["factors"]],
            score=table["score"].astype(float),
        )

    @cached_property
    def conflicts(self) -> pd.DataFrame:
        """The rows that have a whole set of `apart`: row, columns, in_data and in_factors."""
        lines = self.summary["conflicts"]
        return pd.DataFrame(
            {
                "row": self._rows.of(line["row"] for line in lines),
                "columns": [tuple(self._columns.of(line["columns"])) for line in lines],
                "in_data": np.array([line["inData"] for line in lines], dtype=bool),
                "in_factors": np.array([line["inFactors"] for line in lines], dtype=bool),
            }
        )

    @cached_property
    def W_probabilities(self) -> Any:
        """The probability of each membership in W, or None if there was no sampling."""
        return self._probabilities("W-probabilities.csv", self._rows, self._factors)

    @cached_property
    def H_probabilities(self) -> Any:
        """The probability of each membership in H, or None if there was no sampling."""
        return self._probabilities("H-probabilities.csv", self._factors, self._columns)

    @property
    def report(self) -> Report:
        """The page that shows this result."""
        return Report(self._files["report.html"].decode("utf-8"))

    def save(self, folder: str | os.PathLike[str]) -> None:
        """Writes the result folder that the bmf command reads. It must be new or empty."""
        path = Path(folder)
        path.mkdir(parents=True, exist_ok=True)
        if any(path.iterdir()):
            raise FileExistsError(f"{path} is not empty: give another folder, or empty it.")
        for name, content in self._files.items():
            (path / name).write_bytes(content)

    def __repr__(self) -> str:
        return f"Result(rank={self.rank}, error={self.error}, optimal={self.optimal})"

    def _repr_html_(self) -> str:
        return self.report._repr_html_()

    def _table(self, name: str, **options: Any) -> pd.DataFrame:
        return pd.read_csv(io.BytesIO(self._files[name]), na_filter=False, **options)

    def _probabilities(self, name: str, rows: Labels, columns: Labels) -> Any:
        if name not in self._files:
            return None
        values = self._table(name, converters={0: str}).iloc[:, 1:].to_numpy(dtype=float)
        return self._labelled(values, rows, columns)

    def _labelled(self, values: Any, rows: Labels, columns: Labels) -> Any:
        return pd.DataFrame(values, rows.index, columns.index) if self._is_frame else values


def _split(names: str) -> list[str]:
    return restored(names).split("; ") if names else []
