"""Regular expressions that cost nothing until they are used.

One with a range of kanji takes milliseconds to compile, and most runs never meet what it finds.
"""

import re
from typing import Any, cast


class _Lazy:
    def __init__(self, source: str) -> None:
        self._source = source

    def __getattr__(self, name: str) -> Any:
        found = self.__dict__[name] = getattr(re.compile(self._source), name)
        return found


def lazy(source: str) -> re.Pattern[str]:
    """As `re.compile`, for a pattern that is used through its methods."""
    return cast("re.Pattern[str]", _Lazy(source))
