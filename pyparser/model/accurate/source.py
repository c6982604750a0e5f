"""Where the pretrained encoder comes from: Hugging Face, or a folder that the user names."""

from __future__ import annotations

import zlib
from pathlib import Path

from safetensors import SafetensorError

from pyparser.errors import InputError, SetupError
from pyparser.model.accurate.base import Base
from pyparser.model.accurate.pieces import Vocabulary, read_vocabulary

REPOSITORY = "FacebookAI/xlm-roberta-base"
REVISION = "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089"
_TOKENIZER, _MODEL = _FILES = "tokenizer.json", "model.safetensors"
#: The checksum of one vector of its weights. An adapter is of no use with any other model.
_CHECKSUM = 0x805256EB
_WANTED = f"{_TOKENIZER} and {_MODEL} of {REPOSITORY}"


def check_folder(folder: Path) -> None:
    if missing := [name for name in _FILES if not (folder / name).is_file()]:
        raise InputError(f"{folder}: no {missing[0]} there. The folder must hold {_WANTED}.")


def open_encoder(source: str | None) -> tuple[Base, Vocabulary]:
    folder = _download() if source is None else Path(source)
    check_folder(folder)
    try:
        base, vocabulary = Base(folder / _MODEL), read_vocabulary(folder / _TOKENIZER)
        checksum = zlib.crc32(base.first_norm().weight.tobytes())
    except (OSError, ValueError, KeyError, TypeError, SafetensorError) as error:
        raise InputError(f"{folder}: these are not {_WANTED} ({error})") from error
    if checksum != _CHECKSUM:
        raise InputError(f"{folder}: this is another model. The folder must hold {_WANTED}.")
    return base, vocabulary


def _download() -> Path:
    """The folder in Hugging Face's own cache. Its client shows a progress bar, and resumes."""
    from huggingface_hub import hf_hub_download

    try:
        paths = [hf_hub_download(REPOSITORY, name, revision=REVISION) for name in _FILES]
    except Exception as error:  # its errors are those of whichever HTTP client it has
        reason = str(error).partition("\n")[0]
        raise SetupError(
            f"The accurate model needs {REPOSITORY} (1.1 GB) once, and the download failed. Try "
            f"again with a network; or put its {_TOKENIZER} and {_MODEL} in a folder, and name "
            f"that with --encoder (encoder= in Python); or use the model `fast`. ({reason})"
        ) from error
    return Path(paths[0]).parent
