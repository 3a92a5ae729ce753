"""Latin letters and signs, in the Mandarin syllables that come nearest to their names."""

_LETTERS = (
    "ei1, bi1, xi1, di1, yi1, ai4 fu5, ju1, ei1 qu5, ai1, jie1, kei1, ai4 lou5, ai4 mu5, en1, ou1, "
    "pi1, ke5 you1, a4 er5, ai4 si5, ti1, you1, wei1, da1 bu5 liu4, ai4 ke5 si5, wai1, zei4"
)
LETTERS = {
    letter: tuple(said.split())
    for letter, said in zip("abcdefghijklmnopqrstuvwxyz", _LETTERS.split(","), strict=True)
}
LOAN_WORDS = {"email": ("yi1", "mei4", "er5"), "wifi": ("wai1", "fa1", "yi5"), "line": ("lai4",)}
SIGNS = {"#": "井字", "*": "米字", "&": "和", "+": "加", "@": "小老鼠", "=": "等于", "°": "度"}
