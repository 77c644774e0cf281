"""Labels of any kind, and the texts that stand for them in bmf's files."""

import csv
import re
from collections import Counter
from collections.abc import Hashable, Iterable
from functools import cached_property
from pathlib import Path

import pandas as pd

# In its CSV files, bmf puts an apostrophe before a text that starts like this.
_FORMULA = "'*[-=+@]"


class Labels:
    """The rows, columns or factors of a matrix.

    Each label has a text of its own that reads like it. Results are matched by these texts, so
    the labels themselves never pass through a file.
    """

    def __init__(self, index: pd.Index) -> None:
        self.index = index
        self.texts = _distinct([_readable(label) for label in index])

    def text_of(self, label: Hashable, parameter: str) -> str:
        """Returns the text of the one column that a parameter names."""
        texts = self._texts_by_label.get(label, [])
        if len(texts) != 1:
            raise ValueError(
                f"{parameter} names the column {label!r}, and X has {len(texts) or 'no'} such "
                "columns: give the label of one column, or for an array its position from 0."
            )
        return texts[0]

    def of(self, texts: Iterable[str]) -> pd.Series:
        """Returns the labels that these texts stand for."""
        labels = self.index.take([self._positions[text] for text in texts]).to_flat_index()
        return pd.Series(labels, dtype=labels.dtype)

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {text: position for position, text in enumerate(self.texts)}

    @cached_property
    def _texts_by_label(self) -> dict[Hashable, list[str]]:
        texts: dict[Hashable, list[str]] = {}
        for label, text in zip(self.index, self.texts):
            texts.setdefault(label, []).append(text)
        return texts


def index_of(labels: Iterable[Hashable]) -> pd.Index:
    """Returns an index that converts none of its labels."""
    return pd.Index(list(labels), dtype=object, tupleize_cols=False)


def write_lines(file: Path, lines: Iterable[Iterable[str]], first: str = "") -> None:
    with file.open("w", encoding="utf-8", newline="") as out:
        out.write(first)
        csv.writer(out, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(lines)


def protected(text: str) -> str:
    """Returns a text as bmf's CSV files have it."""
    return "'" + text if re.match(_FORMULA, text) else text


def restored(field: str) -> str:
    """Undoes `protected`."""
    return field[1:] if re.match("'" + _FORMULA, field) else field


def _readable(label: Hashable) -> str:
    text = " / ".join(map(str, label)) if isinstance(label, tuple) else str(label)
    if not text or text != text.strip() or not text.isprintable():
        text = repr(text)
    # bmf parts lists of names by a semicolon and a space.
    return re.sub("; +", ";", text)


def _distinct(texts: list[str]) -> list[str]:
    """Numbers the repeats of a text, as in 'Ada (2)'."""
    taken = set(texts)
    counts: Counter[str] = Counter()
    distinct = []
    for text in texts:
        counts[text] += 1
        while counts[text] > 1 and f"{text} ({counts[text]})" in taken:
            counts[text] += 1
        distinct.append(text if counts[text] == 1 else f"{text} ({counts[text]})")
    return distinct
