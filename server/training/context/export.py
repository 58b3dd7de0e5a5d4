"""Writes the trained context model as the checker reads it, and the scores that it must reproduce.

usage: export.py FOLDER CONTEXT.BIN SCORES.TSV

The file is little-endian: "OIKC", the version, the CRC-32 of the rest, five sizes, the tokens'
names, and then the layers. A matrix is a scale for each row and then a byte for each weight.
"""

import struct
import sys
import zlib
from pathlib import Path

import torch
from torch import Tensor, nn

from network import EDGE, EMBEDDING, HIDDEN, INPUT_SCALE, JOINT, PRODUCTS, Network, Vocabulary

VERSION = 1
SENTENCES = (
    "the function return a list of <code> .",
    "we need start the server before any client can connect to it .",
    "it works",
)


def floats(vector: Tensor) -> bytes:
    return vector.numpy().astype("<f4").tobytes()


def quantised(matrix: Tensor) -> bytes:
    scales = matrix.abs().amax(1, keepdim=True).clamp(min=1e-9) / 127
    return floats(scales) + (matrix / scales).round().to(torch.int8).contiguous().numpy().tobytes()


def direction(lstm: nn.LSTM, side: nn.Linear) -> bytes:
    """The logistic gates are halved, since the checker works them out with tanh."""
    halves = torch.tensor([0.5, 0.5, 1, 0.5]).repeat_interleave(HIDDEN)
    weights = dict(lstm.named_parameters())
    return b"".join(
        [
            quantised(weights["weight_ih_l0"].T * halves * INPUT_SCALE),
            quantised(weights["weight_hh_l0"].T * halves),
            floats((weights["bias_ih_l0"] + weights["bias_hh_l0"]) * halves),
            quantised(side.weight.T),
            floats(side.bias),
        ]
    )


def model_file(network: Network, vocabulary: Vocabulary) -> bytes:
    names = "\n".join(vocabulary.names).encode()
    body = b"".join(
        [
            struct.pack("<6i", len(vocabulary.names), EMBEDDING, HIDDEN, JOINT, PRODUCTS, len(names)),
            names,
            quantised(network.vectors(torch.arange(len(vocabulary.names)))),
            floats(network.bias),
            direction(network.ahead, network.left),
            direction(network.back, network.right),
            quantised(network.out.weight.T),
            floats(network.out.bias),
        ]
    )
    return b"OIKC" + struct.pack("<iI", VERSION, zlib.crc32(body)) + body


def scores(network: Network, vocabulary: Vocabulary, sentence: str) -> str:
    """The sentence, the score of each token in its place, and that of "the" in the gap before each."""
    tokens = torch.tensor([EDGE, *map(vocabulary.names.index, sentence.split()), EDGE])
    vectors = network.vectors(tokens)
    left, right = (side[:, 0] for side in network.sides(vectors[:, None]))
    own = (network.between(left[:-1], right[1:]) * vectors[1:-1]).sum(1) + network.bias[tokens[1:-1]]
    the = vocabulary.names.index("the")
    gaps = network.between(left[:-1], right[:-1]) @ network.vectors(torch.tensor([the]))[0] + network.bias[the]
    return "\t".join([sentence, *(" ".join(f"{score:.2f}" for score in row.tolist()) for row in (own, gaps))])


def export(folder: Path, model: Path, table: Path) -> None:
    vocabulary = Vocabulary.read(folder)
    network = Network(vocabulary)
    network.load_state_dict(torch.load(folder / "checkpoint.pt")[1])
    model.write_bytes(model_file(network, vocabulary))
    rows = [scores(network, vocabulary, sentence) for sentence in SENTENCES]
    header = "# Written by export.py: a sentence, its tokens' scores, and those of “the” before each."
    table.write_text("\n".join([header, *rows, ""]), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    with torch.no_grad():
        export(*map(Path, sys.argv[1:]))
