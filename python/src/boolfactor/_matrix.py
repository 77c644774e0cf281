"""Arrays, sparse matrices and DataFrames in one form, which bmf can read."""

import inspect
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse
from sklearn.utils import check_array

from ._labels import Labels, write_lines


@dataclass(frozen=True)
class Matrix:
    """A user's matrix. Its cells are from 0 to 1, or NaN where missing; zeros are not stored."""

    cells: sparse.coo_matrix
    rows: Labels
    columns: Labels
    is_frame: bool
    is_sparse: bool

    @staticmethod
    def of(X: Any, threshold: float | None) -> "Matrix":
        """Checks X, and leaves it as it is. Without labels, positions from 0 stand for them."""
        is_frame = isinstance(X, pd.DataFrame)
        if is_frame:
            is_sparse = any(isinstance(dtype, pd.SparseDtype) for dtype in X.dtypes)
        else:
            is_sparse = sparse.issparse(X)
        if threshold is not None and not threshold >= (0 if is_sparse else -np.inf):
            raise ValueError(
                f"threshold is {threshold}: give a number, and for a sparse X 0 or more, "
                "so that its zeros stay zeros."
            )
        cells = _frame_cells(X, threshold) if is_frame else _array_cells(X, threshold)
        rows, columns = X.axes if is_frame else map(pd.RangeIndex, cells.shape)
        matrix = Matrix(cells.tocoo(), Labels(rows), Labels(columns), is_frame, is_sparse)
        matrix._check_range()
        return matrix

    def over(self, columns: Labels) -> "Matrix":
        """Returns this matrix under as many other column labels, by position."""
        return replace(self, columns=columns)

    def write(self, folder: Path) -> None:
        """Writes a 10x folder: the one format that is sparse, labelled, and read with no guess."""
        folder.mkdir()
        write_lines(folder / "features.tsv", ([text] for text in self.rows.texts))
        write_lines(folder / "barcodes.tsv", ([text] for text in self.columns.texts))
        cells = self.cells
        entries = pd.DataFrame({"row": cells.row + 1, "column": cells.col + 1})
        is_pattern = np.all(cells.data == 1)
        if not is_pattern:
            entries["value"] = cells.data.astype(float)
        with (folder / "matrix.mtx").open("w", encoding="ascii", newline="") as out:
            field = "pattern" if is_pattern else "real"
            out.write(f"%%MatrixMarket matrix coordinate {field} general\n")
            out.write(f"{cells.shape[0]} {cells.shape[1]} {cells.nnz}\n")
            entries.to_csv(out, sep=" ", na_rep="nan", header=False, index=False)

    def _check_range(self) -> None:
        cells = self.cells
        outside = np.flatnonzero((cells.data < 0) | (cells.data > 1))
        if outside.size > 0:
            first = outside[0]
            raise ValueError(
                f"X holds {cells.data[first]} in row {self.rows.texts[cells.row[first]]}, column "
                f"{self.columns.texts[cells.col[first]]}: give values from 0 to 1, or a threshold "
                "above which a value is 1."
            )


def _array_cells(X: Any, threshold: float | None) -> sparse.spmatrix:
    if isinstance(X, np.ma.MaskedArray):
        X = np.where(X.mask, np.nan, X.data)
    X = check_array(X, accept_sparse="csr", input_name="X", **_allowing_nan(check_array))
    if not sparse.issparse(X):
        return sparse.coo_matrix(_thresholded(X, threshold))
    cells = sparse.csr_matrix(X, copy=True)
    cells.sum_duplicates()
    cells.data = _thresholded(cells.data, threshold)
    cells.eliminate_zeros()
    return cells


def _allowing_nan(check: Callable[..., Any]) -> dict[str, str]:
    """scikit-learn 1.6 renamed this parameter, and warns of the old name while it has both."""
    is_renamed = "ensure_all_finite" in inspect.signature(check).parameters
    return {"ensure_all_finite" if is_renamed else "force_all_finite": "allow-nan"}


def _frame_cells(X: pd.DataFrame, threshold: float | None) -> sparse.spmatrix:
    """Goes column by column, since each has a type and a way of being missing of its own."""
    if X.empty:
        raise ValueError(f"X has the shape {X.shape}: give at least one row and one column.")
    rows, values = [], []
    for label, column in X.items():
        stored, places = column.array, None
        if isinstance(column.dtype, pd.SparseDtype):
            if pd.notna(stored.fill_value) and stored.fill_value == 0:
                stored, places = stored.sp_values, stored.sp_index.to_int_index().indices
            else:
                stored = stored.to_dense()
        numbers = _thresholded(_numbers(stored, label), threshold)
        listed = np.flatnonzero(numbers)
        rows.append(listed if places is None else places[listed])
        values.append(numbers[listed])
    starts = np.cumsum([0, *map(len, rows)])
    return sparse.csc_matrix((np.concatenate(values), np.concatenate(rows), starts), X.shape)


def _numbers(column: Any, label: Hashable) -> Any:
    known = np.asarray(pd.notna(column))
    numbers = np.full(len(column), np.nan)
    try:
        if column.dtype.kind in "cmM":
            raise TypeError(f"its type is {column.dtype}")
        numbers[known] = np.asarray(column[known], dtype=float)
    except (TypeError, ValueError) as cause:
        raise ValueError(
            f"The column {label!r} of X does not hold real numbers ({cause}): make row labels the "
            "index with set_index, and categories columns of their own with pandas.get_dummies."
        ) from None
    return numbers


def _thresholded(values: Any, threshold: float | None) -> Any:
    if values.dtype == np.float16:  # SciPy has no sparse matrices of this type.
        values = values.astype(np.float32)
    return values if threshold is None else np.where(np.isnan(values), np.nan, values > threshold)
