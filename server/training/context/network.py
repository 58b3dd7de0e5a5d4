"""The context model: what stands between a left and a right context, a word or nothing?"""

from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn

NOTHING = 0
EDGE = 1

EMBEDDING = 96
HIDDEN = 224
JOINT = 320
# The last units of the joint layer multiply the two sides, which is how a subject on one side
# meets its verb on the other. The rest add them.
PRODUCTS = 96
INPUT_SCALE = 4


@dataclass(frozen=True)
class Vocabulary:
    """The rows of tokens.tsv: each token with the number of its kind and of its base form."""

    names: list[str]
    kinds: list[int]
    bases: list[int]

    @staticmethod
    def read(folder: Path) -> "Vocabulary":
        lines = (folder / "tokens.tsv").read_text(encoding="utf-8").splitlines()
        names, kinds, bases = zip(*(line.split("\t") for line in lines), strict=True)
        return Vocabulary(list(names), _numbered(kinds), _numbered(bases))


def _numbered(labels: tuple[str, ...]) -> list[int]:
    numbers: dict[str, int] = {}
    return [numbers.setdefault(label, len(numbers)) for label in labels]


class Network(nn.Module):
    """One LSTM reads from the left and one from the right; a joint layer asks what is between.

    A token's vector is the sum of its own, its kind's and its base form's, so a rare plural
    starts out knowing what plurals do and what its singular means.
    """

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__()
        size = len(vocabulary.names)
        # A token's three rows in the one table of parts.
        kinds = torch.tensor(vocabulary.kinds) + size
        bases = torch.tensor(vocabulary.bases) + int(kinds.max()) + 1
        self.rows = torch.stack([torch.arange(size), kinds, bases], 1)
        self.parts = nn.EmbeddingBag(int(bases.max()) + 1, EMBEDDING, mode="sum")
        nn.init.normal_(self.parts.weight, std=0.05)
        self.bias = nn.Parameter(torch.zeros(size))
        self.ahead = nn.LSTM(EMBEDDING, HIDDEN)
        self.back = nn.LSTM(EMBEDDING, HIDDEN)
        self.left = nn.Linear(HIDDEN, JOINT)
        self.right = nn.Linear(HIDDEN, JOINT)
        self.out = nn.Linear(JOINT, EMBEDDING)

    def vectors(self, tokens: Tensor) -> Tensor:
        vectors: Tensor = self.parts(self.rows[tokens])
        return vectors

    def sides(self, vectors: Tensor) -> tuple[Tensor, Tensor]:
        """Takes a sentence with both its edges, by position and then by sentence.

        Returns, for each gap, a summary of the text before it and one of the text after it.
        """
        inputs = vectors * INPUT_SCALE
        ahead = self.ahead(inputs[:-1])[0]
        back = self.back(inputs[1:].flip(0))[0].flip(0)
        return self.left(ahead), self.right(back)

    def between(self, left: Tensor, right: Tensor) -> Tensor:
        """A vector whose product with a token's, plus its bias, is that token's log probability."""
        sizes = [JOINT - PRODUCTS, PRODUCTS]
        (left_terms, left_factors), (right_terms, right_factors) = left.split(sizes, -1), right.split(sizes, -1)
        joint = torch.cat([torch.relu(left_terms + right_terms), left_factors * right_factors], -1)
        asked: Tensor = self.out(joint)
        return asked
