"""The ratio of a long train in letters. SymPy is handed Willis's equations: it finds no carrier and writes no steps."""
import sys

import sympy
from sympy.core.cache import clear_cache

import timing

KIND, STAGES = sys.argv[1], int(sys.argv[2])


def reduction():
    shafts, planets = sympy.symbols(f"c0:{STAGES + 1}"), sympy.symbols(f"p0:{STAGES + 1}")
    equations, values = [], {}
    for i in range(1, STAGES + 1):
        a, b, c = sympy.symbols(f"A{i} B{i} C{i}", positive=True)
        if KIND == "simple":
            equations.append(a * shafts[i - 1] + b * shafts[i])
            values |= {a: 17 + i, b: 40 + i}
        else:
            equations += [a * (shafts[i - 1] - shafts[i]) + b * (planets[i] - shafts[i]), b * (planets[i] - shafts[i]) + c * shafts[i]]
            values |= {a: 17 + i, b: 20, c: 57 + i}
    unknowns = [*reversed(shafts[1:]), *(planets[1:] if KIND == "planetary" else ())]
    (solution,) = sympy.linsolve(equations, unknowns)
    return float(1 / sympy.factor(solution[0] / shafts[0]).subs(values))


timing.report(reduction, before=clear_cache)
