"""The ways in which an English name or word may be said, guessed from its spelling.

Consonants are their usual letters, with C (chin), S (she) and T (thin). The vowels are a (car),
A (cat), e (bed), E (day), i (see, sit), I (my), o (hot), O (go), u (too), W (how) and @ (her).
"""

import re

from phonetics.english_names import SAID_AS

VOWELS = "aAeEiIoOuW@"
Choices = tuple[tuple[str, float], ...]  # sounds, each with a cost: 0 for the usual one

_CONSONANT = "[b-df-hj-np-tv-xz]"
_SILENT_E = f"(?={_CONSONANT}es?$)"
_OPEN = f"(?=(?:{_CONSONANT}|[cpst]h|[bcdgpt][lr])?[aeiouy])"
_LATER = f"[aeiouy]{_CONSONANT}+"
# At each place the first rule that fits is taken: what stands before, the letters, their sounds.
_RULES = (
    ("^", "[kg](?=n)|w(?=r)|p(?=s)", ""), ("^", "x", "z"), ("", "wh", "w"), ("", "ph", "f"),
    ("", "th(?=om|er[ei]s)", "t"), ("", "th", "T"), ("", "ch(?=[rl])|c?k|cq?(?![eiyh])c?", "k"),
    ("", "tch", "C"), ("", "ch", "C S k"), ("", "[cst]i(?=[ao])", "S si"), ("", "sh", "S"),
    ("", "s?c", "s"), ("", "que$", "k"), ("", "qu", "kw"), ("", "q", "k"), ("", "x", "ks"),
    ("", "gg|gu(?=[ei])", "g"), ("", "d?g(?=e)", "j g"), ("", "g(?=[iy])", "j g"),
    ("", "igh|ye$", "I"), ("[aeiou]", "gh|h(?![aeiouy])", ""), ("n", "g$", ""),
    ("[aeiou]", "s(?=[aeiouy])", "s z"), (_CONSONANT, "le$", "@l"), (_LATER, "e$", "- i"),
    (_LATER, "e(?=s$)", "- @"), ("^|[aeiou]", "y(?=[aeiou])", "y"), (_LATER, "(?:ie|e?y)$", "i"),
    ("", "ee|ie$", "i"), ("", "ea", "i e i@"), ("", "a[iy]", "E"), ("", "e[iy]", "E i I"),
    ("", "o[iy]", "Oi"), ("", "oo", "u"), ("", "oa", "O O@"), ("", "oe", "O Oi i"),
    ("", "ou", "u W @"), ("", "ow", "W O"), ("", "a[uw]", "o"), ("", "e[uw]|ue$", "u yu"),
    ("", "ie", "i i@ ie"), ("", "[eiuy]r(?![aeiouyr])", "@r"), ("w", "ar(?![aeiouyr])", "@r or"),
    (_LATER, "[ao]r(?![aeiouyr])", "@r ar"), ("", "ar(?![aeiouyr])", "ar"),
    ("", "or(?![aeiouyr])", "Or"), ("", "ah?$", "a @"), ("", "o$", "O"), ("", "[ei]$", "i"),
    ("", "y$", "I"), ("", f"a{_SILENT_E}", "E"), ("", f"e{_SILENT_E}", "i"),
    (_LATER, f"[iy]{_SILENT_E}", "i I"), ("", f"[iy]{_SILENT_E}", "I i"),
    ("", f"o{_SILENT_E}", "O"), ("", f"u{_SILENT_E}", "u"),
    (f"{_LATER}|[aeiouy]", "a", "@ A a"), (_LATER, "e", "@ e i"), (_LATER, "o", "@ O"),
    (_LATER, "u", "@ u"), (_LATER, "[iy]", "i @"), ("", f"a{_OPEN}", "A E a"),
    ("", f"e{_OPEN}", "e i"), ("", f"[iy]{_OPEN}", "i I"), ("", f"o{_OPEN}", "O o"),
    ("", f"u{_OPEN}", "u yu"), ("", "a", "A a"), ("", "[iy]", "i"), ("", "u", "@ u"),
    ("", r"([b-df-hj-np-tv-z])(?=\1)", ""),
)  # fmt: skip
_NEXT_CHOICE = 0.3
_COMPILED = [
    (
        re.compile(f"(?:{before})$"),
        re.compile(letters),
        tuple((said.strip("-"), _NEXT_CHOICE * i) for i, said in enumerate(sounds.split(" "))),
    )
    for before, letters, sounds in _RULES
]


def sounds_of_spelling(word: str) -> list[Choices]:
    """For each group of letters in a lower-case word, the sounds that it may have."""
    word, at = SAID_AS.get(word, word), 0
    groups: list[Choices] = []
    while at < len(word):
        for before, letters, choices in _COMPILED:
            if (found := letters.match(word, at)) and before.search(word[:at]):
                groups.append(choices)
                at = found.end()
                break
        else:
            groups.append(((word[at], 0.0),))
            at += 1
    return groups
