"""The position laws of the slider-crank and of the four-bar, in letters, with SymPy."""
import sys

from sympy import acos, atan2, cos, expand, pi, simplify, sin, solve, sqrt, symbols, trigsimp
from sympy.core.cache import clear_cache

import timing

theta, phi, psi, position = symbols("theta phi psi position", real=True)
R, L, L0, L1, L2, L3 = symbols("R L L0 L1 L2 L3", positive=True)


def slider_crank():
    """The two projections, handed to solve."""
    solutions = solve([R * cos(theta) + L * cos(phi) - position, R * sin(theta) + L * sin(phi)], [position, phi], dict=True)
    laws = [simplify(solution[position]) for solution in solutions]
    return max(float(law.subs({R: 0.04, L: 0.12, theta: pi / 6})) for law in laws)


def four_bar():
    """solve does not end on the projections, so the elimination and the form A cos + B sin = C are given to it."""
    x, y = L0 - L1 * cos(theta) - L3 * cos(psi), L1 * sin(theta) - L3 * sin(psi)
    equation = expand(x**2 + y**2 - L2**2).subs(sin(psi) ** 2, 1 - cos(psi) ** 2).expand()
    a, b = equation.coeff(cos(psi)), equation.coeff(sin(psi))
    c = simplify(a * cos(psi) + b * sin(psi) - equation)
    law = atan2(b, a) - acos(c / sqrt(trigsimp(expand(a**2 + b**2))))
    return float((law % (2 * pi)).subs({L0: 0.3, L1: 0.1, L2: 0.3, L3: 0.25, theta: pi / 3}))


timing.report({"slider-crank": slider_crank, "four-bar": four_bar}[sys.argv[1]], before=clear_cache)
