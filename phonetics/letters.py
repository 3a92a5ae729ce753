"""Latin letters, everyday English words and signs, in the nearest Mandarin syllables."""

_LETTERS = (
    "ei1, bi1, xi1, di1, yi1, ai4 fu5, ju1, ei1 qu5, ai1, jie1, kei1, ai4 lou5, ai4 mu5, en1, ou1, "
    "pi1, ke5 you1, a4 er5, ai4 si5, ti1, you1, wei1, da1 bu5 liu4, ai4 ke5 si5, wai1, zei4"
)
LETTERS = {
    letter: tuple(said.split())
    for letter, said in zip("abcdefghijklmnopqrstuvwxyz", _LETTERS.split(","), strict=True)
}
_LOAN_WORDS = (
    "email yi1 mei4 er5, wifi wai1 fa1 yi5, line lai4, ok ou1 kei1, okay ou1 kei1, yes ye4 si5, "
    "no nou4, hi hai4, hello ha1 lou2, bye bai4, byebye bai1 bai5, goodbye gu3 bai4, "
    "sorry sou1 rui5, please pu3 li4 si5, thanks san4 ke5 si5"
)
LOAN_WORDS = {word: tuple(said) for word, *said in map(str.split, _LOAN_WORDS.split(","))}
SIGNS = {"#": "井字", "*": "米字", "&": "和", "+": "加", "@": "小老鼠", "=": "等于", "°": "度"}
