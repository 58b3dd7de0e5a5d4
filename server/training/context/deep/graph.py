"""The tagger as an ONNX graph for one sentence, and the recipe of the file that holds its weights.

The graph depends on the tagger's shape alone. ModelBuilder.java follows the recipe on a user's machine.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper

from deep.lessons import FIRST_SWAP
from deep.tagger import FIRST_POSITION, HEAD_WIDTH, HEADS, RELATIONS, Adapted, Layer, Tagger, Weights

WEIGHTS_FILE = "weights.bin"
ALIGNMENT = 64
EPSILON = 1e-5
# The domain of ONNX Runtime's fused operators.
FUSED = "com.microsoft"

RECIPE_HEADER = """\
# Written by export.py. Each row gives a tensor's offset in weights.bin, how it is made, and of what.
#   floats   the tensors, one after the other, at four bytes a number
#   table    a byte a number, and then a scale for each row
#   linear   the matrices side by side, merged with the adapter's part that is named first:
#            a byte a number, input by input, and then a scale for each output
"""


class Graph:
    """Collects operators, and gives each weight a place in the outside file."""

    def __init__(self, tensors: Weights) -> None:
        self.tensors = tensors
        self.nodes: list[onnx.NodeProto] = []
        self.initializers: list[TensorProto] = []
        self.recipe = RECIPE_HEADER
        self.size = 0

    def op(self, kind: str, *inputs: str, **attributes: Any) -> str:
        return self.ops(1, kind, *inputs, **attributes)[0]

    def ops(self, count: int, kind: str, *inputs: str, **attributes: Any) -> list[str]:
        """An operator with several outputs."""
        outputs = [f"{kind}.{len(self.nodes)}.{number}" for number in range(count)]
        self.nodes.append(helper.make_node(kind, inputs, outputs, **attributes))
        return outputs

    def output(self, name: str, value: str, shape: Sequence[int | str]) -> onnx.ValueInfoProto:
        self.nodes.append(helper.make_node("Identity", [value], [name]))
        return helper.make_tensor_value_info(name, TensorProto.FLOAT, shape)

    def integers(self, *values: int) -> str:
        name = f"integers.{len(self.initializers)}"
        self.initializers.append(numpy_helper.from_array(np.array(values, np.int64), name))
        return name

    def floats(self, *names: str) -> str:
        rows, *rest = self.tensors[names[0]].shape
        self._begin("floats", *names)
        return self._outside(TensorProto.FLOAT, rows * len(names), *rest)

    def table(self, name: str) -> tuple[str, str]:
        rows, columns = self.tensors[name].shape
        self._begin("table", name)
        return self._outside(TensorProto.INT8, rows, columns), self._outside(TensorProto.FLOAT, rows, 1)

    def linear(self, name: str, part: Adapted) -> tuple[str, str, str]:
        """The matrix, its scales and the bias."""
        outputs, inputs = part.weight.shape
        self._begin("linear", name, *(f"{source}.weight" for source in part.names))
        matrix, scales = self._outside(TensorProto.INT8, inputs, outputs), self._outside(TensorProto.FLOAT, outputs)
        return matrix, scales, self.floats(*(f"{source}.bias" for source in part.names))

    def _begin(self, *row: str) -> None:
        self.size += -self.size % ALIGNMENT
        self.recipe += "\t".join([str(self.size), *row]) + "\n"

    def _outside(self, kind: int, *shape: int) -> str:
        length = math.prod(shape) * helper.tensor_dtype_to_np_dtype(kind).itemsize
        tensor = TensorProto(name=f"at.{self.size}", data_type=kind, dims=shape, data_location=TensorProto.EXTERNAL)
        for key, value in ("location", WEIGHTS_FILE), ("offset", self.size), ("length", length):
            tensor.external_data.add(key=key, value=str(value))
        self.initializers.append(tensor)
        self.size += length
        return tensor.name


class TaggerGraph(Graph):
    """Does what Tagger.forward does, with the swaps of all tokens in one list."""

    def __init__(self, tagger: Tagger, adapter: Weights) -> None:
        super().__init__(tagger.base | adapter)
        self.tagger = tagger
        self.part_names = {part: name for name, part in tagger.named_modules()}
        self.vectors, self.vector_scales = self.table("roberta.embeddings.word_embeddings.weight")

    def model(self) -> onnx.ModelProto:
        inputs = [
            helper.make_tensor_value_info("pieces", TensorProto.INT64, ["pieces"]),
            helper.make_tensor_value_info("firsts", TensorProto.INT64, ["tokens"]),
            helper.make_tensor_value_info("lasts", TensorProto.INT64, ["tokens"]),
            helper.make_tensor_value_info("swap_tokens", TensorProto.INT64, ["swaps"]),
            helper.make_tensor_value_info("swap_pieces", TensorProto.INT64, ["swaps"]),
            helper.make_tensor_value_info("swap_relations", TensorProto.INT64, ["swaps"]),
            helper.make_tensor_value_info("swap_measures", TensorProto.FLOAT, ["swaps", 3]),
        ]
        rows = self.op("Unsqueeze", self.embedded(), self.integers(0))
        for layer in self.tagger.layers:
            assert isinstance(layer, Layer)
            rows = self.layer(rows, layer)
        plain, swaps = self.scores(self.op("Squeeze", rows, self.integers(0)))
        outputs = [
            self.output("plain_scores", plain, ["tokens", FIRST_SWAP]),
            self.output("swap_scores", swaps, ["swaps", 1]),
        ]
        return helper.make_model(
            helper.make_graph(self.nodes, "tagger", inputs, outputs, self.initializers),
            ir_version=9,
            opset_imports=[helper.make_opsetid("", 18), helper.make_opsetid(FUSED, 1)],
        )

    def vectors_of(self, pieces: str) -> str:
        vectors = self.op("Cast", self.op("Gather", self.vectors, pieces), to=TensorProto.FLOAT)
        return self.op("Mul", vectors, self.op("Gather", self.vector_scales, pieces))

    def norm(self, name: str) -> tuple[str, str]:
        return self.floats(f"{name}.weight"), self.floats(f"{name}.bias")

    def embedded(self) -> str:
        first = self.integers(FIRST_POSITION)
        end = self.op("Add", first, self.op("Shape", "pieces"))
        positions = self.op("Slice", self.floats("roberta.embeddings.position_embeddings.weight"), first, end)
        rows = self.op("Add", self.vectors_of("pieces"), positions)
        rows = self.op("Add", rows, self.floats("roberta.embeddings.token_type_embeddings.weight"))
        return self.op("LayerNormalization", rows, *self.norm("roberta.embeddings.LayerNorm"), epsilon=EPSILON)

    def damped(self, rows: str, part: Adapted) -> str:
        return self.op("Mul", rows, self.floats(f"{self.part_names[part]}.damping"))

    def through(self, rows: str, part: Adapted) -> str:
        matrix, scales, bias = self.linear(self.part_names[part], part)
        return self.op("DynamicQuantizeMatMul", self.damped(rows, part), matrix, scales, "", bias, domain=FUSED)

    def added(self, rows: str, change: str, norm: str) -> str:
        return self.op("SkipLayerNormalization", change, rows, *self.norm(norm), epsilon=EPSILON, domain=FUSED)

    def gelu(self, rows: str) -> str:
        return self.op("Gelu", rows, domain=FUSED)

    def layer(self, rows: str, layer: Layer) -> str:
        quantised, scale, zero = self.ops(3, "DynamicQuantizeLinear", self.damped(rows, layer.attend))
        matrix, scales, bias = self.linear(self.part_names[layer.attend], layer.attend)
        heard = self.op("QAttention", quantised, matrix, bias, scale, scales, "", zero, num_heads=HEADS, domain=FUSED)
        rows = self.added(rows, self.through(heard, layer.gather), f"{layer.name}.attention.output.LayerNorm")
        wide = self.gelu(self.through(rows, layer.widen))
        return self.added(rows, self.through(wide, layer.narrow), f"{layer.name}.output.LayerNorm")

    def dense(self, rows: str, name: str) -> str:
        return self.op("Gemm", rows, self.floats(f"{name}.weight"), self.floats(f"{name}.bias"), transB=1)

    def sums(self, rows: str) -> str:
        return self.op("ReduceSum", rows, self.integers(1))

    def scores(self, rows: str) -> tuple[str, str]:
        firsts, lasts = self.op("Gather", rows, "firsts"), self.op("Gather", rows, "lasts")
        summary = self.gelu(self.dense(self.op("Concat", firsts, lasts, axis=1), "head"))
        one = numpy_helper.from_array(np.ones(1, np.float32))
        ones = self.op("ConstantOfShape", self.integers(HEAD_WIDTH), value=one)
        edits = self.dense(self.op("LayerNormalization", summary, ones, epsilon=EPSILON), "edits")
        plain, by_relation = self.ops(2, "Split", edits, self.integers(FIRST_SWAP, RELATIONS), axis=1)

        cells = self.op("Add", self.op("Mul", "swap_tokens", self.integers(RELATIONS)), "swap_relations")
        starts = self.op("Gather", self.op("Reshape", by_relation, self.integers(-1, 1)), cells)
        measures = self.op("Concat", self.preferences(firsts), "swap_measures", axis=1)
        shares = self.op("Gather", self.op("Add", self.floats("shares"), self.floats("own_shares")), "swap_relations")
        return plain, self.op("Add", starts, self.sums(self.op("Mul", shares, measures)))

    def preferences(self, firsts: str) -> str:
        """For each swap, how much RoBERTa prefers the rival to what was typed."""
        wanted = self.gelu(self.through(firsts, self.tagger.cloze))
        wanted = self.op("LayerNormalization", wanted, *self.norm("lm_head.layer_norm"), epsilon=EPSILON)
        biases = self.op("Unsqueeze", self.floats("lm_head.bias"), self.integers(1))

        def fits(rows: str, pieces: str) -> str:
            return self.op(
                "Add", self.sums(self.op("Mul", rows, self.vectors_of(pieces))), self.op("Gather", biases, pieces)
            )

        typed = fits(wanted, self.op("Gather", "pieces", "firsts"))
        rivals = fits(self.op("Gather", wanted, "swap_tokens"), "swap_pieces")
        return self.op("Sub", rivals, self.op("Gather", typed, "swap_tokens"))
