"""Print pip constraints that hold the core's and some extras' libraries at their lower bounds.

python scripts/lowest_versions.py [EXTRA...]
"""

import re
import sys
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

_BOUND = re.compile(r"([\w.-]+)[^;]*?(?:>=|==|~=)\s*([\w.]+)[^;]*(;.*)?")


def main(extras: list[str]) -> None:
    text = (Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8")
    project = tomllib.loads(text)["project"]
    lists = [project["dependencies"], *(project["optional-dependencies"][name] for name in extras)]
    for requirement in (requirement for own in lists for requirement in own):
        if not (bound := _BOUND.fullmatch(requirement)):
            sys.exit(f"{requirement} has no lower bound in pyproject.toml")
        print(f"{bound[1]}=={bound[2]}{bound[3] or ''}")


if __name__ == "__main__":
    main(sys.argv[1:])
