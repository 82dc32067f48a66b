"""Mode matching of a circular horn in plain NumPy and SciPy, as the yardstick of Hornbench's speed.

Usage: baseline.py SECTIONS.csv MODES START_HZ STOP_HZ POINTS

The table has length_mm,radius_mm, with the feed guide first, and its last section is taken as matched. The widest
section has MODES TE and MODES TM modes of azimuthal order 1, and the others fewer, in proportion to their radii.
Prints JSON: S11 and the seconds that it took, for each frequency. The couplings serve them all, and are not timed.
"""
import json
import math
import sys
import time

try:
    import numpy as np
    from scipy import linalg, special
except ImportError as error:
    sys.exit(f"{error}. Install NumPy and SciPy: on Debian or Ubuntu, apt-get install python3-scipy libopenblas0.")

LIGHT_M_PER_S = 299_792_458.0
FEWEST_MODES = 3


class Section:
    """A length of circular guide, with so many TE modes and then as many TM modes."""

    def __init__(self, length_m, radius_m, count):
        self.length_m = length_m
        self.radius_m = radius_m
        self.count = count
        self.cutoffs = np.concatenate([special.jnp_zeros(1, count), special.jn_zeros(1, count)]) / radius_m

    def shapes(self, radius_m, nodes):
        """Returns a row for each mode. The product of two rows is their overlap on a disc, by Gauss-Legendre."""
        places, weights = special.roots_legendre(nodes)
        r = radius_m * (places + 1) / 2
        x = np.outer(self.cutoffs, r)
        quotient = special.j1(x) / x
        slope = special.j0(x) - quotient
        te, tm = slice(self.count), slice(self.count, None)
        return np.block([[quotient[te], slope[te]], [slope[tm], quotient[tm]]]) * np.tile(
            np.sqrt(weights * r * radius_m), 2)

    def waves(self, k):
        """Returns the root of each mode's admittance, and its propagator along the section."""
        beta = np.conj(np.sqrt((k * k - self.cutoffs**2).astype(complex)))
        admittance = np.concatenate([beta[:self.count] / k, k / beta[self.count:]])
        return np.sqrt(admittance), np.exp(-1j * self.length_m * beta)


def coupling(one, other):
    """Returns the overlaps of the wider section's modes, by row, with the narrower's."""
    narrow, wide = sorted([one, other], key=lambda section: section.radius_m)
    nodes = 3 * wide.count + 20

    def unit_shapes(section):
        size = np.linalg.norm(section.shapes(section.radius_m, nodes), axis=1, keepdims=True)
        return section.shapes(narrow.radius_m, nodes) / size

    return unit_shapes(wide) @ unit_shapes(narrow).T


def solve(sections, couplings, frequency_hz):
    """Returns S11 and the aperture's modes, by carrying a reflection matrix from the aperture back to the feed.

    Past a step, forward waves a and a reflection R give voltages (1 + R) a and currents (1 - R) a. With the coupling X,
    the wide side's voltages are X times the narrow side's, and the narrow side's currents are X' times the wide side's.
    """
    k = 2 * math.pi * frequency_hz / LIGHT_M_PER_S
    waves = [section.waves(k) for section in sections]
    gamma = np.zeros((2 * sections[-1].count,) * 2, dtype=complex)
    onward = []
    for step in reversed(range(len(couplings))):
        (before, _), (after, travel) = waves[step], waves[step + 1]
        gamma = gamma * np.outer(travel, travel)
        identity = np.identity(after.size)
        voltage, current = identity + gamma, identity - gamma
        if sections[step].radius_m <= sections[step + 1].radius_m:
            x = couplings[step] * np.outer(after, 1 / before)
            factors = linalg.lu_factor(voltage + x @ (x.T @ current), check_finite=False)
            forward = linalg.lu_solve(factors, 2 * x, check_finite=False)
            gamma = np.identity(before.size) - x.T @ (current @ forward)
        else:
            x = couplings[step] * np.outer(before, 1 / after)
            factors = linalg.lu_factor(current + (x.T @ x) @ voltage, check_finite=False)
            forward = linalg.lu_solve(factors, 2 * x.T, check_finite=False)
            gamma = x @ (voltage @ forward) - np.identity(before.size)
        onward.append(forward)
    along_feed = waves[0][1][0]
    modes = np.zeros(2 * sections[0].count, dtype=complex)
    modes[0] = along_feed
    for forward, (_, travel) in zip(reversed(onward), waves[1:]):
        modes = travel * (forward @ modes)
    return along_feed * gamma[0, 0] * along_feed, modes


def main(table, modes, start_hz, stop_hz, points):
    rows = np.loadtxt(table, delimiter=",", skiprows=1, ndmin=2)
    widest = rows[:, 1].max()
    sections = [
        Section(length / 1e3, radius / 1e3, max(FEWEST_MODES, math.ceil(int(modes) * radius / widest)))
        for length, radius in rows
    ]
    couplings = [coupling(*pair) for pair in zip(sections, sections[1:])]
    results = []
    for frequency_hz in np.linspace(float(start_hz), float(stop_hz), int(points)):
        start = time.perf_counter()
        s11, _ = solve(sections, couplings, frequency_hz)
        seconds = time.perf_counter() - start
        results.append({"frequency_hz": frequency_hz, "s11": {"re": s11.real, "im": s11.imag}, "seconds": seconds})
    json.dump({"results": results}, sys.stdout)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 6 else __doc__)
