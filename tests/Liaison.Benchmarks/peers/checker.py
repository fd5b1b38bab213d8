"""Whether a rewritten slider-crank law equals the known one. SymPy is given the law; Liaison also reads the file and derives it."""
import timing
from sympy import cos, simplify, sin, sqrt, symbols, sympify
from sympy.core.cache import clear_cache


def check():
    R, L, theta = symbols("R L theta", positive=True)
    typed = sympify("R*cos(theta) + L*sqrt(1 - (R/L*sin(theta))^2)", locals={"R": R, "L": L, "theta": theta})
    return float(simplify(typed - R * cos(theta) - sqrt(L**2 - R**2 * sin(theta) ** 2)) == 0)


timing.report(check, before=clear_cache)
