"""The tree, with the preferences that each reading breaks and the grounds of its relations."""

from __future__ import annotations

from functools import partial

from pyparser.formats import tree
from pyparser.formats.tree import footer, header, render_error

__all__ = ["footer", "header", "render", "render_error"]

render = partial(tree.render, preferences=True, grounds=True)
