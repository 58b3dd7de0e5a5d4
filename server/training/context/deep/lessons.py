"""Reads the lessons that WriteLessons wrote, and deals them into batches."""

import json
import random
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor

# As in Question.java and Alternatives.java. A token may also be joined to the next.
KEEP = 0
DROP = 1
FIRST_SWAP = 56
MAX_SWAPS = 29
NO_ANSWER = -100

PAD = 1
BATCH_PIECES = 768


@dataclass(frozen=True)
class Lesson:
    """A sentence. Each token is its first and its last piece, the number of its swaps, and the answer."""

    pieces: list[int]
    tokens: list[list[int]]

    @staticmethod
    def parse(line: str) -> "Lesson":
        return Lesson(**json.loads(line))


@dataclass(frozen=True)
class Batch:
    """Sentences, padded to one length, and a row for each of their tokens."""

    pieces: Tensor
    # The indexes of the first and the last piece, among all of the batch's.
    ends: Tensor
    # For each swap its piece, its relation and three measures. The piece of an empty slot is PAD.
    swaps: Tensor
    answers: Tensor


class Lessons:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        empty = [PAD, 0, 0, 0, 0]
        sets = map(json.loads, self.lines("swaps"))
        self.swaps = torch.tensor([one + [empty] * (MAX_SWAPS - len(one)) for one in sets], dtype=torch.float32)

    def lines(self, name: str) -> list[str]:
        return (self.folder / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()

    def batch(self, lessons: list[Lesson]) -> Batch:
        width = max(len(lesson.pieces) for lesson in lessons)
        pieces = torch.tensor([lesson.pieces + [PAD] * (width - len(lesson.pieces)) for lesson in lessons])
        tokens = torch.tensor([[row, *token] for row, lesson in enumerate(lessons) for token in lesson.tokens])
        return Batch(pieces, tokens[:, :1] * width + tokens[:, 1:3], self.swaps[tokens[:, 3]], tokens[:, 4])

    def batches(self, lines: list[str]) -> list[Batch]:
        """In a random order, each of sentences that are about as long as each other."""
        groups: list[list[Lesson]] = [[]]
        for lesson in sorted(map(Lesson.parse, lines), key=lambda lesson: len(lesson.pieces)):
            if len(lesson.pieces) * (len(groups[-1]) + 1) > BATCH_PIECES:
                groups.append([])
            groups[-1].append(lesson)
        return [self.batch(group) for group in random.sample(groups, len(groups))]
