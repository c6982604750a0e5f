"""The folder in which a run of training keeps its progress, so that it can be taken up again."""

from __future__ import annotations

import json
import shutil
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from pyparser.errors import InputError
from pyparser.model.weights import Weights
from pyparser.training.lessons import Targets
from pyparser.writing import remove_drafts, replacing, write_file

_STAMP = "inputs.sha256"


def _is_damaged(path: Path) -> bool:
    """Checkpoints and arrays are ZIP archives, which have checksums."""
    try:
        if path.suffix == ".json":
            json.loads(path.read_bytes())
        elif path.suffix in (".pt", ".npz"):
            with zipfile.ZipFile(path) as archive:
                return archive.testzip() is not None
    except Exception:  # damage shows as any of half a dozen errors
        return True
    return False


class Workspace:
    def __init__(self, folder: Path, stamp: str) -> None:
        """`stamp` tells one run's inputs and settings from another's."""
        self.folder = folder
        #: How far the fitting of the costs has come.
        self.costs = folder / "costs.json"
        mark = folder / _STAMP
        self.is_resumed = mark.is_file()
        if folder.exists() and not (self.is_resumed and mark.read_bytes() == stamp.encode()):
            raise InputError(
                f"{folder} is not from a run with these files and options. Give the same ones "
                "to take that run up, or delete the folder, or choose another --output."
            )
        folder.mkdir(exist_ok=True)
        remove_drafts(folder)
        for path in filter(_is_damaged, folder.iterdir()):
            raise InputError(f"{path} is damaged. Delete it, and that step is done again.")
        write_file(mark, stamp)

    def checkpoint(self, name: str) -> Path:
        return self.folder / f"{name}.pt"

    def weights(self, name: str, make: Callable[[], Weights], is_adapter: bool = False) -> Weights:
        """What `make` gives, or gave in an earlier run."""
        path = self.folder / f"{name}.npz"
        if not path.exists():
            make().save(path)
        return Weights.load(path, is_adapter)

    def texts(self, name: str, make: Callable[[], list[str]]) -> list[str]:
        """The same for a list of sentences."""
        path = self.folder / f"{name}.json"
        if not path.exists():
            write_file(path, json.dumps(make(), ensure_ascii=False))
        return list(json.loads(path.read_bytes()))

    def targets(self, name: str, make: Callable[[], Sequence[Targets]]) -> list[Targets]:
        """The same for the targets of some sentences."""
        path = self.folder / f"{name}.npz"
        if not path.exists():
            columns = list(zip(*make(), strict=True))
            sizes = np.array([[len(array) for array in column] for column in columns])
            with replacing(path) as file:
                np.savez(file, sizes, *[np.concatenate(own, dtype=np.float16) for own in columns])
        with np.load(path) as archive:
            sizes, *joined = archive.values()
        parts = [np.split(a, np.cumsum(n)[:-1]) for a, n in zip(joined, sizes, strict=True)]
        return [Targets(*row) for row in zip(*parts, strict=True)]

    def remove(self) -> None:
        shutil.rmtree(self.folder)

    def remove_if_unused(self) -> None:
        """A run that failed before it did any work must not stand in the way of the next."""
        if [path.name for path in self.folder.iterdir()] == [_STAMP]:
            self.remove()
