"""Trains the context model on plain sentences, and goes on from its checkpoint if there is one.

usage: train.py FOLDER MILLIONS_OF_TOKENS

FOLDER holds what WriteSentences wrote, and gets checkpoint.pt.
"""

import random
import sys
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from network import EDGE, NOTHING, Network, Vocabulary

BATCH_TOKENS = 2560
# The softmax has the commonest tokens, a sample of the others, and the right word's other forms.
COMMON = 256
SAMPLED = 320
FORMS = 3
# One gap in so many is asked about; its answer is "nothing".
GAP_STRIDE = 4
# Holds the sum of the probabilities near 1, so that the checker needs no softmax.
NORMALIZING = 0.1
PEAK_RATE = 0.005
WARM_STEPS = 150
COOLING_SHARE = 0.6
STEPS_PER_CHECKPOINT = 500


def batches(stream: Tensor) -> list[Tensor]:
    """The start and the length of sentences, in batches of one length, in a fixed random order."""
    ends = (stream == EDGE).nonzero()[:, 0]
    starts = torch.cat([torch.zeros(1, dtype=torch.long), ends[:-1] + 1])
    spans = torch.stack([starts, ends - starts], 1)[torch.randperm(len(ends))]
    found = [
        batch
        for length in spans[:, 1].unique().tolist()
        for batch in spans[spans[:, 1] == length].split(BATCH_TOKENS // length)
    ]
    random.Random(1).shuffle(found)
    return found


def other_forms(vocabulary: Vocabulary) -> Tensor:
    """For each token, a few with its base form that are not among the commonest; or itself."""
    families = defaultdict(list)
    for token, base in enumerate(vocabulary.bases[COMMON:], COMMON):
        families[base].append(token)
    return torch.tensor(
        [
            ([other for other in families[base] if other != token] + [token] * FORMS)[:FORMS]
            for token, base in enumerate(vocabulary.bases)
        ]
    )


class Objective:
    """The loss of a batch, by a sampled softmax."""

    def __init__(self, network: Network, vocabulary: Vocabulary, counts: Tensor) -> None:
        self.network = network
        self.forms = other_forms(vocabulary)
        self.chance = counts[COMMON:] ** 0.75 / (counts[COMMON:] ** 0.75).sum()
        self.correction = torch.cat([torch.zeros(COMMON), (self.chance * SAMPLED).log()])

    def loss(self, tokens: Tensor, step: int) -> tuple[Tensor, float]:
        """What to minimise, and the mean cost of a word in nats."""
        network = self.network
        words = tokens[1:-1].flatten()
        forms = self.forms[words]
        rivals = torch.cat([torch.arange(COMMON), COMMON + torch.multinomial(self.chance, SAMPLED, True)])
        wanted = [tokens.flatten(), forms.flatten(), rivals]
        read, of_forms, of_rivals = network.vectors(torch.cat(wanted)).split([len(one) for one in wanted])
        read = read.view(*tokens.shape, -1)
        left, right = network.sides(read)
        rival_bias = network.bias[rivals] - self.correction[rivals]

        asked = network.between(left[:-1], right[1:]).flatten(0, 1)
        right_one = (asked * read[1:-1].flatten(0, 1)).sum(1) + network.bias[words]
        wrong = torch.addmm(rival_bias, asked, of_rivals.T).masked_fill_(rivals == words[:, None], -1e4)
        wrong_forms = (of_forms.view(len(words), FORMS, -1) * asked[:, None]).sum(2) + network.bias[forms]
        wrong_forms = wrong_forms.masked_fill(forms == words[:, None], -1e4)
        total = torch.cat([wrong.logsumexp(1, True), wrong_forms, right_one[:, None]], 1).logsumexp(1)

        gaps = slice(step % GAP_STRIDE, None, GAP_STRIDE)
        in_gaps = torch.addmm(rival_bias, network.between(left[gaps], right[gaps]).flatten(0, 1), of_rivals.T)
        gap_total = in_gaps.logsumexp(1)

        cost = (total - right_one).sum()
        drift = total.square().sum() + gap_total.square().sum()
        loss = cost + (gap_total - in_gaps[:, NOTHING]).sum() + NORMALIZING * drift
        return loss / BATCH_TOKENS, cost.item() / len(words)


def train(folder: Path, millions: float) -> None:
    vocabulary = Vocabulary.read(folder)
    stream = torch.from_numpy(np.fromfile(folder / "sentences.bin", dtype=">i2").astype(np.int16))
    counts = torch.bincount(stream, minlength=len(vocabulary.names)).float() + 1
    plan = batches(stream)
    network = Network(vocabulary)
    network.bias.data = (counts / counts.sum()).log()
    network.bias.data[NOTHING] = -1.5
    objective = Objective(network, vocabulary, counts)
    optimizer = torch.optim.AdamW(network.parameters(), betas=(0.9, 0.98), weight_decay=0.02, fused=True)
    checkpoint, done = folder / "checkpoint.pt", 0
    if checkpoint.exists():
        done, weights, moments = torch.load(checkpoint)
        network.load_state_dict(weights)
        optimizer.load_state_dict(moments)
    steps, costs = int(millions * 1e6 / BATCH_TOKENS), []
    for step in range(done + 1, steps + 1):
        cooling = (1 - step / steps) / COOLING_SHARE + 0.01
        optimizer.param_groups[0]["lr"] = PEAK_RATE * min(step / WARM_STEPS, 1, cooling)
        spans = plan[step % len(plan)]
        # The edge before the first sentence is the one at the end of the stream.
        tokens = stream[torch.arange(-1, int(spans[0, 1]) + 1)[:, None] + spans[:, 0]].long()
        loss, cost = objective.loss(tokens, step)
        optimizer.zero_grad()
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimizer.step()
        costs.append(cost)
        if step % STEPS_PER_CHECKPOINT == 0 or step == steps:
            torch.save((step, network.state_dict(), optimizer.state_dict()), folder / "partial.pt")
            (folder / "partial.pt").replace(checkpoint)
            print(f"step {step} of {steps}: {np.mean(costs):.3f} nats, {time.process_time():.0f} s", flush=True)
            costs.clear()


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    train(Path(sys.argv[1]), float(sys.argv[2]))
