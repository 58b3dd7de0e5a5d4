"""RoBERTa with an adapter, and a head that scores each token's edits."""

import json
import struct
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from deep.lessons import DROP, FIRST_SWAP, KEEP, PAD, Batch

WIDTH = 768
HEADS = 12
LAYERS = 12
# The layers below this one stay as they are, so no gradient has to pass through them.
FIRST_ADAPTED_LAYER = 3
RANK = 16
HEAD_WIDTH = 256
RELATIONS = 94
# RoBERTa numbers its positions from here.
FIRST_POSITION = 2

Weights = dict[str, Tensor]


def read_weights(file: Path) -> Weights:
    """The matrices and vectors of a safetensors file of 32-bit numbers."""
    with file.open("rb") as stream:
        size = struct.unpack("<Q", stream.read(8))[0]
        header = json.loads(stream.read(size))
    data = np.memmap(file, mode="c", offset=8 + size)
    return {
        name: torch.from_numpy(np.array(data[slice(*entry["data_offsets"])]).view("<f4").reshape(entry["shape"]))
        for name, entry in header.items()
        if entry.get("dtype") == "F32"
    }


class Adapted(nn.Module):
    """Frozen linear layers side by side, plus a learned change of low rank."""

    def __init__(self, base: Weights, names: list[str], rank: int, precision: torch.dtype) -> None:
        super().__init__()
        self.names, self.rank = names, rank
        self.weight = torch.cat([base[f"{name}.weight"] for name in names]).to(precision)
        self.bias = torch.cat([base[f"{name}.bias"] for name in names]).to(precision)
        outputs, inputs = self.weight.shape
        self.down = nn.Parameter(torch.empty(inputs, rank).uniform_(-1, 1) / inputs**0.5)
        self.up = nn.Parameter(torch.zeros(rank, outputs))

    def forward(self, rows: Tensor) -> Tensor:
        rows = rows.to(self.weight.dtype)
        result = functional.linear(rows, self.weight, self.bias)
        return result.addmm_(rows @ self.down.to(rows.dtype), self.up.to(rows.dtype)) if self.rank else result


def normalized(rows: Tensor, base: Weights, name: str) -> Tensor:
    return functional.layer_norm(rows, [WIDTH], base[f"{name}.weight"], base[f"{name}.bias"])


class Layer(nn.Module):
    def __init__(self, base: Weights, number: int, precision: torch.dtype) -> None:
        super().__init__()
        self.base, self.name = base, f"roberta.encoder.layer.{number}"
        rank = RANK if number >= FIRST_ADAPTED_LAYER else 0
        roles = [f"{self.name}.attention.self.{role}" for role in ("query", "key", "value")]
        self.attend = Adapted(base, roles, 2 * rank, precision)
        self.gather = Adapted(base, [f"{self.name}.attention.output.dense"], rank, precision)
        self.widen = Adapted(base, [f"{self.name}.intermediate.dense"], rank, precision)
        self.narrow = Adapted(base, [f"{self.name}.output.dense"], rank, precision)

    def forward(self, rows: Tensor, present: Tensor) -> Tensor:
        """Takes a row for each piece, and for each sentence which of its pieces are no padding."""
        query, key, value = self.attend(rows).float().view(*present.shape, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
        heard = functional.scaled_dot_product_attention(query, key, value, present[:, None, None])
        rows = rows + self.gather(heard.transpose(1, 2).reshape(rows.shape))
        rows = normalized(rows, self.base, f"{self.name}.attention.output.LayerNorm")
        rows = rows + self.narrow(functional.gelu(self.widen(rows)))
        return normalized(rows, self.base, f"{self.name}.output.LayerNorm")


class Tagger(nn.Module):
    """A swap's score starts from what RoBERTa thinks of the rival, and from how common the mistake is."""

    def __init__(self, base: Weights, precision: torch.dtype) -> None:
        super().__init__()
        self.base = base
        self.layers = nn.ModuleList(Layer(base, number, precision) for number in range(LAYERS))
        self.cloze = Adapted(base, ["lm_head.dense"], RANK, precision)
        self.head = nn.Linear(2 * WIDTH, HEAD_WIDTH)
        self.edits = nn.Linear(HEAD_WIDTH, FIRST_SWAP + RELATIONS)
        self.edits.weight.data *= 0.1
        self.edits.bias.data[:FIRST_SWAP] = -8
        self.edits.bias.data[[KEEP, DROP]] = torch.tensor([0.0, -5.0])
        self.edits.bias.data[FIRST_SWAP:] = 0.5
        # The weights of RoBERTa's opinion and of a swap's three measures: for all, and for each relation.
        self.shares = nn.Parameter(torch.tensor([0.35, 0.5, 0.15, -0.45]))
        self.own_shares = nn.Parameter(torch.zeros(RELATIONS, 4))

    def read(self, pieces: Tensor) -> Tensor:
        base = self.base
        rows = (
            base["roberta.embeddings.word_embeddings.weight"][pieces]
            + base["roberta.embeddings.position_embeddings.weight"][FIRST_POSITION:][: pieces.shape[1]]
            + base["roberta.embeddings.token_type_embeddings.weight"]
        )
        rows = normalized(rows.flatten(0, 1), base, "roberta.embeddings.LayerNorm")
        for layer in self.layers:
            rows = layer(rows, pieces != PAD)
        return rows

    def forward(self, batch: Batch) -> Tensor:
        """For each token, the scores of its edits in the order of Question.java."""
        ends = self.read(batch.pieces)[batch.ends]
        summary = functional.layer_norm(functional.gelu(self.head(ends.flatten(1))), [HEAD_WIDTH])
        plain, by_relation = self.edits(summary).split([FIRST_SWAP, RELATIONS], 1)

        rivals, relations = batch.swaps[..., 0].long(), batch.swaps[..., 1].long()
        typed = batch.pieces.flatten()[batch.ends[:, :1]]
        pieces, places = torch.cat([typed, rivals], 1).unique(return_inverse=True)
        wanted = normalized(functional.gelu(self.cloze(ends[:, 0]).float()), self.base, "lm_head.layer_norm")
        vectors = self.base["roberta.embeddings.word_embeddings.weight"][pieces]
        fits = functional.linear(wanted, vectors, self.base["lm_head.bias"][pieces]).gather(1, places)
        measures = torch.cat([(fits[:, 1:] - fits[:, :1])[..., None], batch.swaps[..., 2:]], 2)
        weights = functional.embedding(relations, self.shares + self.own_shares)
        swaps = by_relation.gather(1, relations) + (weights * measures).sum(2)
        return torch.cat([plain, swaps.masked_fill(rivals == PAD, -1e4)], 1)
