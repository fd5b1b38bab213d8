"""The tip acceleration of the three-axis arm, simplified and written out, in mixed bases or in the ground's."""
import sys

import timing
from sympy import symbols
from sympy.core.cache import clear_cache
from sympy.physics.vector import ReferenceFrame, dynamicsymbols


def tip():
    H, L2, L3 = symbols("H L2 L3", positive=True)
    angles = dynamicsymbols("psi theta phi")
    ground = ReferenceFrame("B0")
    turret = ground.orientnew("B1", "Axis", [angles[0], ground.z])
    arm = turret.orientnew("B2", "Axis", [angles[1], turret.x])
    forearm = arm.orientnew("B3", "Axis", [angles[2], arm.y])
    acceleration = (H * ground.z + L2 * arm.y + L3 * forearm.z).dt(ground).dt(ground)
    written = (acceleration.express(ground) if sys.argv[1] == "ground" else acceleration).simplify()
    str(written)

    values = {L2: 0.35, L3: 0.25}
    for angle, value in zip(angles, (0.3, 0.5, 0.7)):
        values |= {angle.diff().diff(): value + 2, angle.diff(): value + 1, angle: value}
    return float(written.dot(ground.x).xreplace(values))


timing.report(tip, before=clear_cache)
