"""A holding torque in letters with SymPy: every body is isolated, and the full system handed to linsolve."""
import sys

from sympy import Matrix, asin, cos, linsolve, pi, rot_axis1, rot_axis2, rot_axis3, simplify, sin, symbols
from sympy.core.cache import clear_cache

import timing

psi, theta, phi = symbols("psi theta phi", real=True)


def slider_crank():
    R, L, F = symbols("R L F", positive=True)
    unknowns = Cm, X01, Y01, X12, Y12, X23, Y23, Y03, N03 = symbols("Cm X01 Y01 X12 Y12 X23 Y23 Y03 N03")
    equations = [
        X01 - X12, Y01 - Y12, Cm - R * (cos(theta) * Y12 - sin(theta) * X12),
        X12 - X23, Y12 - Y23, L * (cos(phi) * Y23 - sin(phi) * X23),
        X23 - F, Y23 + Y03, N03,
    ]
    (solution,) = linsolve(equations, unknowns)
    crank = 50 * pi / 180
    return float(simplify(solution[0]).subs({R: 0.04, L: 0.12, F: 500, theta: crank, phi: -asin(sin(crank) / 3)}))


def spatial_arm():
    """The actuator and the joint are taken together, as six unknowns in the ground's basis."""
    L2, L3, P = symbols("L2 L3 P", positive=True)
    turret = rot_axis3(-psi)
    arm = turret * rot_axis1(-theta)
    forearm = arm * rot_axis2(-phi)
    shoulder, elbow = Matrix(symbols("s0:6")), Matrix(symbols("e0:6"))
    weight = Matrix([0, 0, -P])
    equations = [
        *(elbow[:3, 0] + weight), *(elbow[3:, 0] + (L3 * forearm[:, 2]).cross(weight)),
        *(shoulder[:3, 0] - elbow[:3, 0]), *(shoulder[3:, 0] - elbow[3:, 0] - (L2 * arm[:, 1]).cross(elbow[:3, 0])),
    ]
    (solution,) = linsolve(equations, [*shoulder, *elbow])
    torque = simplify(Matrix(solution[3:6]).dot(turret[:, 0]))
    return float(torque.subs({L2: 0.35, L3: 0.25, P: 3 * 9.81, psi: 0.3, theta: 0.5, phi: 0.7}))


timing.report({"slider-crank": slider_crank, "spatial-arm": spatial_arm}[sys.argv[1]], before=clear_cache)
