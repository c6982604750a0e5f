"""The accurate model: a pretrained encoder with our adapter, on ONNX Runtime.

Only this module may be imported without the extra `accurate`.
"""

from __future__ import annotations

from importlib.util import find_spec

from pyparser.errors import SetupError
from pyparser.model.ranker import Opinion
from pyparser.model.weights import Weights
from pyparser.resources import ADAPTER_WEIGHTS
from pyparser.tables.costs import Costs

#: The encoder is consulted about a sentence if the small network is less sure of some choice.
DEFAULT_THRESHOLD = 0.65
_LIBRARIES = ("filelock", "huggingface_hub", "onnx", "onnxruntime", "safetensors", "tokenizers")


def check_extra() -> None:
    if missing := [name for name in _LIBRARIES if not find_spec(name)]:
        raise SetupError(
            f"The accurate model needs {', '.join(missing)}. Install pyparser with its extra "
            "`accurate` (in a checkout: pip install '.[accurate]'), or use the model `fast`."
        )


def shipped_adapter() -> Weights:
    return Weights.load(ADAPTER_WEIGHTS, is_adapter=True)


def second_opinion(
    adapter: Weights | None, folder: str | None, threshold: float | None, costs: Costs
) -> Opinion:
    """What a `Ranker` needs to be the accurate model. None stands for each default."""
    check_extra()
    from pyparser.model.accurate.cascade import Cascade
    from pyparser.model.accurate.expert import Expert

    adapter = adapter or shipped_adapter()
    least = DEFAULT_THRESHOLD if threshold is None else threshold
    return Cascade(Expert(adapter, folder, costs), adapter.mixture or {}, least)
