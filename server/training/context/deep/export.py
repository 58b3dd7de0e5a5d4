"""Turns a checkpoint into the files from which "oiko model install" makes the deep model.

usage: python -m deep.export FOLDER ROBERTA TARGET

FOLDER holds the lessons and checkpoint.pt. ROBERTA is model.safetensors. TARGET is dictionaries/deep, or a
copy of it. The questions of its samples.jsonl get their scores, to which the Java code is held.
"""

import hashlib
import json
import shutil
import struct
import sys
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from deep.graph import TaggerGraph
from deep.lessons import FIRST_SWAP, MAX_SWAPS, PAD, Batch, Lessons
from deep.tagger import Adapted, Tagger, Weights, read_weights

CALIBRATION_SENTENCES = 150
# At 0 the inputs keep their range, and at 1 the weights get all of it.
DAMPING_STRENGTH = 0.6
SHIPPED = ["adapter.safetensors", "graph.onnx", "recipe.tsv", "mistake-counts.tsv"]


def dampings(tagger: Tagger, lessons: Lessons) -> Weights:
    """For each linear layer, factors that even out its inputs. The weights are divided by them.

    A few of RoBERTa's channels are many times as large as the rest, for which they would leave few of a
    byte's steps. The remedy is that of SmoothQuant (Xiao et al., 2022).
    """
    peaks: dict[nn.Module, Tensor] = {}

    def watch(part: nn.Module, inputs: tuple[Tensor]) -> None:
        peak = inputs[0].abs().amax(0)
        peaks[part] = torch.maximum(peak, peaks.get(part, peak))

    parts = {name: part for name, part in tagger.named_modules() if isinstance(part, Adapted)}
    hooks = [part.register_forward_pre_hook(watch) for part in parts.values()]
    for batch in lessons.batches(lessons.lines("planted")[:CALIBRATION_SENTENCES]):
        tagger(batch)
    for hook in hooks:
        hook.remove()
    # A channel that is quiet in these sentences may be loud in others, so none is made louder.
    return {
        f"{name}.damping": (peaks[part].median() / peaks[part]).clamp(max=1) ** DAMPING_STRENGTH
        for name, part in parts.items()
    }


def safetensors(tensors: Weights) -> bytes:
    """The tensors at two bytes a number."""
    header, data = {}, bytearray()
    for name, tensor in tensors.items():
        start = len(data)
        data += tensor.numpy().astype("<f2").tobytes()
        header[name] = {"dtype": "F16", "shape": list(tensor.shape), "data_offsets": [start, len(data)]}
    text = json.dumps(header, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 8)
    return struct.pack("<Q", len(text)) + text + data


def log_probabilities(tagger: Tagger, question: dict[str, Any]) -> list[list[float]]:
    """Takes a Question of the Java code."""
    tokens = question["tokens"]
    fields = "piece", "relation", "made", "meantFrequency", "typedFrequency"
    swaps = [[[swap[field] for field in fields] for swap in token["swaps"]] for token in tokens]
    batch = Batch(
        pieces=torch.tensor([question["pieces"]]),
        ends=torch.tensor([[token["first"], token["last"]] for token in tokens]),
        swaps=torch.tensor([own + [[PAD, 0, 0, 0, 0]] * (MAX_SWAPS - len(own)) for own in swaps], dtype=torch.float32),
        answers=torch.empty(0),
    )
    rows = tagger(batch).log_softmax(1).tolist()
    return [[round(score, 2) for score in row[: FIRST_SWAP + len(own)]] for row, own in zip(rows, swaps, strict=True)]


def export(folder: Path, roberta: Path, target: Path) -> None:
    samples = (target / "samples.jsonl").read_text(encoding="utf-8").splitlines()
    tagger = Tagger(read_weights(roberta), torch.float32)
    tagger.load_state_dict(torch.load(folder / "checkpoint.pt")[1])
    adapter = dict(tagger.state_dict()) | dampings(tagger, Lessons(folder))
    graph = TaggerGraph(tagger, adapter)
    (target / "adapter.safetensors").write_bytes(safetensors(adapter))
    (target / "graph.onnx").write_bytes(graph.model().SerializeToString())
    (target / "recipe.tsv").write_text(graph.recipe, encoding="utf-8")
    shutil.copyfile(folder / "mistake-counts.tsv", target / "mistake-counts.tsv")
    digest = hashlib.sha256(b"".join((target / name).read_bytes() for name in SHIPPED))
    (target / "version.txt").write_text(digest.hexdigest()[:12] + "\n", encoding="utf-8")
    scores = (log_probabilities(tagger, json.loads(sample)["question"]) for sample in samples)
    lines = (json.dumps(one, separators=(",", ":")) + "\n" for one in scores)
    (target / "sample-scores.jsonl").write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    with torch.no_grad():
        export(*map(Path, sys.argv[1:]))
