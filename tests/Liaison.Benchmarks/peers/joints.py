"""The degree of hyperstatism of JointBenchmarks' row of rockers, from the exact rank of its closure. The loops are given, not found."""
import sys

from sympy import Matrix, zeros
from sympy.core.cache import clear_cache

import timing


def hyperstatism(joints=int(sys.argv[1])):
    rockers = joints // 3
    feet = [Matrix([10 * i, 0, 0]) for i in range(rockers)]
    heads = [Matrix([10 * i + i % 3, 4 + i % 2, 0]) for i in range(rockers)]
    centres = feet + heads[:-1] + heads[1:] + [Matrix([0, 0, 1]), Matrix([0, 0, 2])]
    loops = [{i - 1: 1, rockers + i - 1: 1, 2 * rockers + i - 2: 1, i: -1} for i in range(1, rockers)]
    loops += [{0: 1, joints - 2: -1}, {0: 1, joints - 1: -1}]
    axis, closure = Matrix([0, 0, 1]), zeros(6 * len(loops), joints)
    for row, loop in enumerate(loops):
        for joint, sign in loop.items():
            closure[6 * row:6 * row + 6, joint] = sign * axis.col_join(centres[joint].cross(axis))
    return closure.rows - closure.to_DM().rank()


timing.report(hyperstatism, before=clear_cache)
