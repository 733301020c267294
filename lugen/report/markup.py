"""Pieces of HTML. All text passes through here, and is escaped."""

import base64
import json
from collections.abc import Iterable
from html import escape
from typing import Any

from matplotlib.figure import Figure

from ..plots.canvas import png

Section = tuple[str, list[str]]  # a heading, and the HTML under it


def paragraph(text: str, style: str = "") -> str:
    return f'<p class="{style}">{escape(text)}</p>'


def table(rows: Iterable[Iterable[str]], header: bool = True) -> str:
    lines = []
    for n, row in enumerate(rows):
        tag = "th" if header and n == 0 else "td"
        lines.append("<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row) + "</tr>")
    return '<div class="wide"><table>' + "\n".join(lines) + "</table></div>"


def image(figure: Figure, text: str) -> str:
    figure.suptitle("")  # the page has the title
    data = base64.b64encode(png(figure, 110)).decode()
    width = round(100 * figure.get_figwidth())
    return f'<img alt="{escape(text)}" width="{width}" src="data:image/png;base64,{data}">'


def data(name: str, content: Any) -> str:
    """JSON for the page's script. No text in it can end the element."""
    text = json.dumps(content, allow_nan=False).replace("<", "\\u003c")
    return f'<script type="application/json" id="{name}">{text}</script>'


def section(heading: str, parts: list[str]) -> str:
    return f"<h2>{escape(heading)}</h2>\n" + "\n".join(parts)
