"""What the dialogue tells the recogniser to listen for, and what the recogniser hands back."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Term:
    """One thing that a caller can say. A term with two readings appears twice."""

    text: str
    syllables: tuple[str, ...]
    kind: str


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """All the terms of an office, and example phrases that give likely orders of them."""

    terms: tuple[Term, ...]
    phrases: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Hypothesis:
    """Terms' texts with spaces between them. A syllable that is in no term reads `[wang2]`."""

    text: str
    probability: float
