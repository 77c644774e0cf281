"""The exact cover."""

from datetime import timedelta
from typing import Any

from . import _job
from ._matrix import Matrix
from ._result import Result


def cover(
    X: Any,
    *,
    backend: str = "auto",
    time: float | str | timedelta | None = None,
    starts: int | None = None,
    threads: int | None = None,
    random_state: int | None = None,
    coverage: float | None = None,
    max_factors_per_row: int | None = None,
    max_factors_per_column: int | None = None,
    min_rows: int | None = None,
    max_rows: int | None = None,
    min_columns: int | None = None,
    max_columns: int | None = None,
    keep: _job.Keep | None = None,
    apart: _job.Apart | None = None,
    membership_cost: float | None = None,
    threshold: float | None = None,
    max_exceptions: int | None = None,
) -> Result:
    """Finds the fewest factors that give X exactly.

    With `coverage`, such as 0.95, they need to give only that share of its ones, and still cover
    no zero. X and the other parameters are as for `BooleanMF`.
    """
    options = dict(locals())
    x = Matrix.of(options.pop("X"), options.pop("threshold"))
    return _job.search("cover", x, options)
