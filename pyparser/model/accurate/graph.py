"""The encoder as an ONNX graph, written node by node so that no PyTorch is needed to make it."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

from pyparser.model.accurate.base import EPSILON, HEADS, WIDTH, Affine, Base, evened, quantize
from pyparser.model.network import Floats
from pyparser.model.weights import Arrays

_RUNTIME = "com.microsoft"


class Graph:
    """A function from the matrix `x`. A value is a name, and an array becomes a constant."""

    def __init__(self) -> None:
        self._nodes: list[Any] = []
        self._constants: list[Any] = []

    def add(self, operator: str, *inputs: str | NDArray[Any], **attributes: Any) -> str:
        names = [own if isinstance(own, str) else self._constant(own) for own in inputs]
        output = f"v{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, names, [output], **attributes))
        return output

    def _constant(self, array: NDArray[Any]) -> str:
        name = f"c{len(self._constants)}"
        self._constants.append(numpy_helper.from_array(array, name))
        return name

    def product(self, x: str, weight: Floats) -> str:
        """`x @ weight` in 8 bits, with a scale for each row of `x`."""
        largest = self.add("ReduceMax", self.add("Abs", x), np.array([-1], np.int64))
        largest = self.add("Max", largest, np.array(1e-20, np.float32))
        rows = self.add("Div", x, largest)
        y = self.add("DynamicQuantizeMatMul", rows, *quantize(weight), domain=_RUNTIME)
        return self.add("Mul", y, largest)

    def serialized(self, output: str) -> bytes:
        inputs, outputs = (
            [helper.make_tensor_value_info(name, TensorProto.FLOAT, [None, None])]
            for name in ("x", output)
        )
        graph = helper.make_graph(self._nodes, "encoder", inputs, outputs, self._constants)
        versions = [helper.make_opsetid("", 20), helper.make_opsetid(_RUNTIME, 1)]
        model = helper.make_model(graph, ir_version=9, opset_imports=versions)
        return bytes(model.SerializeToString())


def encoder_graph(base: Base, adapter: Arrays) -> bytes:
    """From the embeddings of a sentence's pieces to their states, with each column standardised."""
    graph = Graph()

    def normalize(x: str, norm: Affine) -> str:
        return graph.add("LayerNormalization", x, *norm, epsilon=EPSILON)

    def even_out(x: str, name: str) -> str:
        centred = graph.add("Sub", x, adapter[f"{name}.centre"])
        return graph.add("Div", centred, adapter[f"{name}.spread"])

    def linear(x: str, block: int, kind: str) -> str:
        name = f"encoder.{block}.{kind}"
        layer = base.linear(block, kind)
        weight, bias = evened(layer, adapter[f"{name}.centre"], adapter[f"{name}.spread"])
        x = even_out(x, name)
        y = graph.add("Add", graph.product(x, weight), bias)
        if f"{name}.down" not in adapter:
            return y
        down, up = (adapter[f"{name}.{part}"].astype(np.float32) for part in ("down", "up"))
        return graph.add("Gemm", graph.add("MatMul", x, down), up, y)

    x, block = normalize("x", base.first_norm()), 0
    while f"encoder.{block}.attend.centre" in adapter:
        read = linear(_attention(graph, linear(x, block, "attend")), block, "mix")
        x = normalize(graph.add("Add", x, read), base.norm(block, "mix"))
        thought = linear(graph.add("Gelu", linear(x, block, "expand")), block, "reduce")
        x = normalize(graph.add("Add", x, thought), base.norm(block, "reduce"))
        block += 1
    return graph.serialized(even_out(x, "encoder"))


def _attention(graph: Graph, joined: str) -> str:
    """`joined` has each piece's query, key and value side by side."""
    size = WIDTH // HEADS
    parts = graph.add("Reshape", joined, np.array([-1, 3, HEADS, size], np.int64))
    query, key, value = (
        graph.add(
            "Transpose", graph.add("Gather", parts, np.array(i, np.int64), axis=1), perm=order
        )
        for i, order in enumerate([(1, 0, 2), (1, 2, 0), (1, 0, 2)])
    )
    scores = graph.add("Mul", graph.add("MatMul", query, key), np.array(size**-0.5, np.float32))
    read = graph.add("MatMul", graph.add("Softmax", scores), value)
    return graph.add(
        "Reshape", graph.add("Transpose", read, perm=(1, 0, 2)), np.array([-1, WIDTH], np.int64)
    )
