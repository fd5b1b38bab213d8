"""A four-bar and the shaper in closed form, each written out for that one machine and compiled by numba."""
import math
import sys

import numpy as np
from numba import njit

import timing

fast = njit(fastmath=True, error_model="numpy")


@fast
def four_bar(a, b, c, d, out):
    """The position, velocity and acceleration of the pin between the coupler and the rocker."""
    n = out.shape[1]
    for i in range(n):
        angle = 2 * math.pi * i / n
        bx, by = a * math.cos(angle), a * math.sin(angle)
        gx, gy = d - bx, -by
        over = 1 / (gx * gx + gy * gy)
        along = 0.5 + 0.5 * (b * b - c * c) * over
        aside = math.sqrt(b * b * over - along * along)
        ux, uy = along * gx - aside * gy, along * gy + aside * gx
        vx, vy = ux - gx, uy - gy
        over = 1 / (ux * vy - uy * vx)
        w2, w3 = (by * vx - bx * vy) * over, (by * ux - bx * uy) * over
        kx, ky = bx + w2 * w2 * ux - w3 * w3 * vx, by + w2 * w2 * uy - w3 * w3 * vy
        e3 = (kx * ux + ky * uy) * over
        out[0, i], out[1, i] = d + vx, vy
        out[2, i], out[3, i] = -w3 * vy, w3 * vx
        out[4, i], out[5, i] = -e3 * vy - w3 * w3 * vx, e3 * vx - w3 * w3 * vy
    return out[:, n // 7].sum()


@fast
def share(distance, width):
    """How much of a pose's cell lies past a jump of the load."""
    return min(max((distance + 1e-12) / (width + 1e-15) + 0.5, 0.0), 1.0)


@fast
def against(rate):
    return -1.0 if rate > 0 else 1.0


@fast
def shaper(r, e, l3, l4, h, force, omega, poses):
    """The efficiency times the flywheel. The rocker lies along u = (ux, uy), and the link along k = (kx, ky)."""
    n, g, f, arm, arm_o, g3 = poses.shape[0], 9.81, 0.08, 0.107 * 0.035, 0.107 * 0.04, 0.25
    m3, j3, m4, j4, m5, j1, step, w2 = 18.0, 0.43, 5.0, 0.04, 40.0, 2.0, 2 * math.pi / n, omega * omega
    low = high = 0
    for i in range(n):
        ax, ay = r * math.sin((i + 0.5) * step), r * math.cos((i + 0.5) * step)
        mu = math.sqrt(ax * ax + (ay + e) ** 2)
        ux, uy = ax / mu, (ay + e) / mu
        mu1, psi1 = ay * ux - ax * uy, -(ax * ux + ay * uy) / mu
        psi2 = (ax * uy - ay * ux - 2 * mu1 * psi1) / mu
        ky = (l3 * uy - h) / l4
        kx = math.sqrt(1 - ky * ky)
        chi1 = l3 * psi1 * ux / (l4 * kx)
        chi2 = (l3 * (psi2 * ux - psi1 * psi1 * uy) / l4 + chi1 * chi1 * ky) / kx
        s, s1 = l3 * ux - l4 * kx, -l3 * psi1 * uy + l4 * chi1 * ky
        s2 = -l3 * (psi2 * uy + psi1 * psi1 * ux) + l4 * (chi2 * ky + chi1 * chi1 * kx)
        for k, value in enumerate((s, s1, s2, ax, ay, mu, mu1, ux, uy, psi1, psi2, kx, ky, chi1, chi2)):
            poses[i, k] = value
        low, high = (i if s < poses[low, 0] else low), (i if s > poses[high, 0] else high)
    least = poses[low, 0] - poses[low, 1] ** 2 / poses[low, 2] / 2
    stroke = poses[high, 0] - poses[high, 1] ** 2 / poses[high, 2] / 2 - least

    useful = wasted = 0.0
    for i in range(n):
        p = poses[i]
        s, s1, s2, ax, ay, mu, mu1, ux, uy = p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]
        psi1, psi2, kx, ky, chi1, chi2 = p[9], p[10], p[11], p[12], p[13], p[14]
        place, width = (s - least) / stroke, abs(s1) * step / stroke
        cut = force * (share(place - 0.1, width) - share(place - 0.9, width)) * share(s1, abs(s2) * step)
        f4x = -m4 * w2 * (s2 - l4 / 2 * (chi2 * ky + chi1 * chi1 * kx))
        f4y = -m4 * (g + w2 * l4 / 2 * (chi2 * kx - chi1 * chi1 * ky))
        f3x, f3y = m3 * w2 * g3 * (psi2 * uy + psi1 * psi1 * ux), -m3 * (g + w2 * g3 * (psi2 * ux - psi1 * psi1 * uy))

        # The link and the ram. (dx, dy) is the link's force on the ram, and (cx, cy) the rocker's on the link.
        on_c, on_d, on_ram = arm * against(chi1 - psi1), arm * against(chi1), f * against(s1)
        known, over = l4 / 2 * (ky * f4x - kx * f4y) - j4 * w2 * chi2, 1 / (l4 * kx)
        rc = rd = normal = 0.0
        for _ in range(60):
            dx = cut + m5 * w2 * s2 - on_ram * normal
            dy = (l4 * ky * dx - known - on_c * rc - on_d * rd) * over
            cx, cy = dx - f4x, dy - f4y
            a, b, c = math.sqrt(cx * cx + cy * cy), math.sqrt(dx * dx + dy * dy), abs(m5 * g - dy)
            change, rc, rd, normal = abs(a - rc) + abs(b - rd) + abs(c - normal), a, b, c
            if change <= 1e-9 * (a + b + c):
                break

        # The block and the rocker. The pin A bears the slot's force, so their sizes are in a fixed ratio.
        on_a, on_b, on_slot, slant = arm * against(psi1 + 1), arm * against(psi1), f * against(mu1), math.sqrt(1 + f * f)
        known, over = g3 * (ux * f3y - uy * f3x) - l3 * (ux * cy - uy * cx) - j3 * w2 * psi2 - on_c * rc, 1 / mu
        rb = slot = 0.0
        for _ in range(60):
            across, along = -(known + on_a * slant * slot + on_b * rb) * over, -on_slot * slot
            bx, by = cx - f3x + across * uy - along * ux, cy - f3y - across * ux - along * uy
            a, b = abs(across), math.sqrt(bx * bx + by * by)
            change, slot, rb = 2 * abs(a - slot) + abs(b - rb), a, b
            if change <= 1e-9 * (2 * a + b):
                break

        useful += cut * s1
        wasted += arm * (rc * abs(chi1 - psi1) + rd * abs(chi1) + rb * abs(psi1) + slant * slot * abs(psi1 + 1))
        wasted += f * (normal * abs(s1) + slot * abs(mu1)) + arm_o * slant * slot
        vx, vy = s1 - l4 / 2 * chi1 * ky, l4 / 2 * chi1 * kx
        p[0] = -cut * s1 - g * (m4 * vy + m3 * g3 * psi1 * ux)
        p[1] = j1 + (j3 + m3 * g3 * g3) * psi1 * psi1 + j4 * chi1 * chi1 + m4 * (vx * vx + vy * vy) + m5 * s1 * s1

    steep, shallow, energy, above, below = w2 * (61 / 60) ** 2 / 2, w2 * (59 / 60) ** 2 / 2, 0.0, -1e300, 1e300
    for i in range(n):
        work = (useful / n + poses[i, 0]) * step
        above, below = max(above, energy + work / 2 - steep * poses[i, 1]), min(below, energy + work / 2 - shallow * poses[i, 1])
        energy += work
    return useful / (useful + wasted) * (above - below) / (steep - shallow)


job, count = sys.argv[1], int(sys.argv[2])
memory = np.empty((6, count) if job == "four-bar" else (count, 15))
timing.report(lambda: four_bar(1.0, 3.0, 2.5, 3.0, memory) if job == "four-bar" else shaper(0.12, 0.27, 0.49, 0.2, 0.46, 1800.0, 10.47, memory))
