"""Reflection of TE11 at the end of a circular guide in an infinite flange. Needs NumPy and SciPy.

The aperture field is a sum of the guide's TE1n and TM1n modes. Their Hankel transforms give the half space's
admittance matrix, and continuity of the magnetic field gives the amplitudes. It shares nothing with the solvers.
"""
import numpy as np
from scipy.special import j1, jn_zeros, jnp_zeros, jvp


def reflection(diameter_in_wavelengths, modes):
    ka = np.pi * diameter_in_wavelengths
    te, tm = jnp_zeros(1, modes)[:, None], jn_zeros(1, modes)[:, None]
    # x = a k_t. The substitutions x = ka sin(u) and x = hypot(ka, v) remove the singularity at x = ka.
    u = (np.arange(2000) + 0.5) * np.pi / 4000
    v = (np.arange(200000) + 0.5) * 0.1
    x = np.concatenate([ka * np.sin(u), np.hypot(ka, v)])
    x_dx = np.concatenate([ka**2 * np.sin(u) * np.cos(u) * np.pi / 4000, v * 0.1])
    kz = np.concatenate([np.cos(u), -1j * v / ka])
    norm = np.sqrt(2 / (te**2 - 1))
    radial = np.vstack([norm * j1(x) / x, np.sqrt(2) * x * j1(x) / (tm**2 - x**2)])
    azimuthal = np.vstack([norm * jvp(1, x) / (1 - (x / te) ** 2), 0 * tm * x])
    outside = (radial * x_dx / kz) @ radial.T + (azimuthal * x_dx * kz) @ azimuthal.T
    beta = np.conj(np.sqrt(1 - (np.vstack([te, tm]).ravel() / ka) ** 2 + 0j))
    inside = np.concatenate([beta[:modes], 1 / beta[modes:]])
    drive = np.zeros(2 * modes, complex)
    drive[0] = 2 * inside[0]
    return np.linalg.solve(outside + np.diag(inside), drive)[0] - 1


for diameter in (0.65, 0.71, 0.9):
    print(diameter, *(f"{reflection(diameter, modes):.4f}" for modes in (1, 20, 40)))
