"""ONNX Runtime on one thread: `--jobs` and Dask share the cores out, and results never vary."""

from __future__ import annotations

import os
from importlib import import_module
from pathlib import Path
from typing import Any

from pyparser.model.network import Floats

_ERRORS_ONLY = 3


def _runtime() -> Any:
    """ONNX Runtime without its telemetry, which would store a device id and report each session."""
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # it is read as the library loads
    onnxruntime = import_module("onnxruntime")
    onnxruntime.disable_telemetry_events()  # for Windows, and for a host that loaded it earlier
    return onnxruntime


class Function:
    """A graph from one matrix to another. Several threads may call it at once.

    Only training gives it more `threads`, for products of whole numbers, which stay exact.
    """

    def __init__(self, graph: bytes | Path, keep_memory: bool = True, threads: int = 1) -> None:
        onnxruntime = _runtime()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads, options.inter_op_num_threads = threads, 1
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        options.log_severity_level = _ERRORS_ONLY
        options.enable_cpu_mem_arena = keep_memory
        options.enable_mem_pattern = False
        self._session = onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])

    def __call__(self, x: Floats) -> Floats:
        y: Floats = self._session.run(None, {"x": x})[0]
        return y
