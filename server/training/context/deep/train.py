"""Trains the adapter, and goes on from its checkpoint if there is one.

usage: python -m deep.train FOLDER ROBERTA MILLIONS_OF_TOKENS

FOLDER holds what WriteLessons wrote, and gets checkpoint.pt. ROBERTA is model.safetensors.
"""

import random
import sys
import time
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from deep.lessons import BATCH_PIECES, KEEP, NO_ANSWER, Batch, Lessons
from deep.tagger import Tagger, read_weights

PEAK_RATE = 8e-4
WARM_STEPS = 80
COOLING_SHARE = 0.7
SENTENCES_PER_ROUND = 2000
# Real mistakes join in after this share of the tokens, as this share of the sentences.
REAL_FROM = 0.25
REAL_SHARE = 0.45
# Clean text has mistakes too. After this share of the tokens, a token teaches nothing if it is to be
# kept and the model gives that less than this chance.
TRUSTED_FROM = 0.15
SUSPECT_CHANCE = 0.02


@dataclass
class Progress:
    steps: int = 0
    planted: int = 0
    real: int = 0
    tokens: int = 0


def loss_of(scores: Tensor, batch: Batch, trusts_itself: bool) -> Tensor:
    answers = batch.answers
    if trusts_itself:
        suspect = (answers == KEEP) & (scores.detach().softmax(1)[:, KEEP] < SUSPECT_CHANCE)
        answers = answers.masked_fill(suspect, NO_ANSWER)
    return functional.cross_entropy(scores, answers, ignore_index=NO_ANSWER, reduction="sum") / BATCH_PIECES


def taken(lines: list[str], start: int, count: int) -> list[str]:
    return [lines[index % len(lines)] for index in range(start, start + count)]


def rounds(lessons: Lessons, progress: Progress, tokens: float) -> Iterator[list[Batch]]:
    planted, real = lessons.lines("planted"), lessons.lines("real")
    random.Random(1).shuffle(real)
    while progress.tokens < tokens:
        of_real = int(SENTENCES_PER_ROUND * REAL_SHARE) if progress.tokens > REAL_FROM * tokens else 0
        of_planted = SENTENCES_PER_ROUND - of_real
        lines = taken(planted, progress.planted, of_planted) + taken(real, progress.real, of_real)
        progress.planted += of_planted
        progress.real += of_real
        yield lessons.batches(lines)


def train(folder: Path, roberta: Path, tokens: float) -> None:
    has_bfloat16 = torch.cpu._is_avx512_bf16_supported()
    tagger = Tagger(read_weights(roberta), torch.bfloat16 if has_bfloat16 else torch.float32)
    learned = [parameter for parameter in tagger.parameters() if parameter.numel()]
    optimizer = torch.optim.AdamW(learned, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    checkpoint, progress = folder / "checkpoint.pt", Progress()
    if checkpoint.exists():
        done, weights, moments = torch.load(checkpoint)
        progress = Progress(**done)
        tagger.load_state_dict(weights)
        optimizer.load_state_dict(moments)
    for batches in rounds(Lessons(folder), progress, tokens):
        losses = []
        for batch in batches:
            share = progress.tokens / tokens
            progress.steps += 1
            cooling = max(0, 1 - share) / COOLING_SHARE
            optimizer.param_groups[0]["lr"] = PEAK_RATE * min(progress.steps / WARM_STEPS, 1, cooling)
            loss = loss_of(tagger(batch), batch, share > TRUSTED_FROM)
            optimizer.zero_grad()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(learned, 1.0)
            optimizer.step()
            losses.append(loss.item())
            progress.tokens += len(batch.answers)
        torch.save((asdict(progress), tagger.state_dict(), optimizer.state_dict()), folder / "partial.pt")
        (folder / "partial.pt").replace(checkpoint)
        mean = sum(losses) / len(losses)
        print(f"{progress.tokens:,} tokens: loss {mean:.4f}, {time.process_time():.0f} s", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    random.seed(1)
    train(Path(sys.argv[1]), Path(sys.argv[2]), 1e6 * float(sys.argv[3]))
