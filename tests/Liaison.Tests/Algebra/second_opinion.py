"""Reads lines 'typed;printed;derivative', and checks the last two against SymPy's own reading of the first, to 30 digits."""
import sys

import sympy

a, b, u, v, u1, v1, u2 = sympy.symbols("a b u v u1 v1 u2", real=True)
LETTERS = {str(letter): letter for letter in (a, b, u, v, u1, v1, u2)}
POINT = {letter: sympy.Float(value, 50) for letter, value in zip(LETTERS.values(), "1.3 2.9 0.7 -1.1 0.4 1.7 -0.6".split())}


def read(text):
    return sympy.sympify(text.replace("''", "2").replace("'", "1"), locals=LETTERS, rational=True)


def agree(x, y):
    return abs((x - y).xreplace(POINT).evalf(50)) < 1e-30


with open(sys.argv[1], encoding="utf-8") as file:
    cases = [line.strip().split(";") for line in file]
for typed, printed, derivative in cases:
    given = read(typed)
    rate = given.diff(u) * u1 + given.diff(v) * v1 + given.diff(u1) * u2
    if not (agree(given, read(printed)) and agree(rate, read(derivative))):
        sys.exit(f"{typed} gave {printed}, with the derivative {derivative}")
print(len(cases), "agree")
