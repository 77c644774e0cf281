"""The report, in a notebook or in a file."""

import html
import os
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, repr=False)
class Report:
    """The page that shows a result. It appears when it is the last value of a notebook's cell."""

    html: str

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes the page, which needs no other file."""
        Path(file).write_text(self.html, encoding="utf-8")

    def __repr__(self) -> str:
        return "<Report: show it in a notebook, or call save('report.html')>"

    def _repr_html_(self) -> str:
        # The frame keeps the styles and scripts of page and notebook apart. Without the base, a
        # link to a section would load the notebook's address into the frame.
        page = self.html.replace("<title>", '<base href="about:srcdoc"><title>', 1)
        return (
            '<iframe title="boolfactor report" sandbox="allow-scripts" '
            f'style="width:100%;height:720px;border:0" srcdoc="{html.escape(page)}"></iframe>'
        )
