"""Where the pretrained encoder comes from: Hugging Face, or a folder that the user names."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path

from pyparser.errors import InputError, SetupError
from pyparser.model.accurate.base import Base
from pyparser.model.accurate.pieces import Vocabulary, read_vocabulary

REPOSITORY = "FacebookAI/xlm-roberta-base"
REVISION = "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089"
_TOKENIZER, _MODEL = _FILES = "tokenizer.json", "model.safetensors"
#: An adapter is of no use with any other files. A shifted vocabulary would spoil parses in silence.
_SHA256 = {
    _TOKENIZER: "a898ea75433890f6610f4e470b8ebeb0c21dce5c8dd61f892eb09eb5919d2e2c",
    _MODEL: "6fd4797bc397c3b8b55d6bb5740366b57e6a3ce91c04c77f22aafc0c128e6feb",
}
_WANTED = f"{_TOKENIZER} and {_MODEL} of {REPOSITORY}"


def check_folder(folder: Path) -> None:
    if missing := [name for name in _FILES if not (folder / name).is_file()]:
        raise InputError(f"{folder}: no {missing[0]} there. The folder must hold {_WANTED}.")


def sha256(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()


def open_encoder(source: str | None) -> tuple[Base, Vocabulary]:
    """The encoder in the folder `source`, or else from a download, checked by SHA-256."""
    folder = _download() if source is None else Path(source)
    check_folder(folder)
    for name in _FILES:
        fault = _fault(folder / name)
        if fault and source is None:  # Hugging Face's client checks only the size
            _fetch(name, damaged=folder / name)
            fault = _fault(folder / name)
        if fault:
            raise InputError(
                f"{folder / name}: {fault}. It must be the {name} of {REPOSITORY}, "
                f"revision {REVISION[:7]}, with the SHA-256 {_SHA256[name]}."
            )
    return Base(folder / _MODEL), read_vocabulary(folder / _TOKENIZER)


def _fault(path: Path) -> str | None:
    try:
        return None if sha256(path) == _SHA256[path.name] else "it is damaged, or of another model"
    except OSError as error:
        return error.strerror or str(error)


def _download() -> Path:
    """The folder in Hugging Face's own cache."""
    paths = [_fetch(name) for name in _FILES]
    return paths[0].parent


def _fetch(name: str, damaged: Path | None = None) -> Path:
    """Hugging Face's client shows a progress bar. It uses no network for a file that it has."""
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    from huggingface_hub import hf_hub_download

    again = damaged is not None
    try:
        return Path(hf_hub_download(REPOSITORY, name, revision=REVISION, force_download=again))
    except Exception as error:  # its errors are those of whichever HTTP client it has
        reason = str(error).partition("\n")[0]
        need = f"The accurate model needs {REPOSITORY} (1.1 GB) once"
        raise SetupError(
            f"{f'{damaged} is damaged' if damaged else need}, and the download failed. Try "
            f"again with a network; or put its {_TOKENIZER} and {_MODEL} in a folder, and name "
            f"that with --encoder (encoder= in Python); or use the model `fast`. ({reason})"
        ) from error
