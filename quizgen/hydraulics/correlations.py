"""Darcy friction factors for full pipes, as pure functions of floats.

A root finder calls these far outside the range that they were fitted to, so each is defined wherever its
formula has a real, positive value, and raises ValueError everywhere else.
"""

from __future__ import annotations

import math

LAMINAR_LIMIT = 2300.0
_TWO_OVER_LN10 = 2 / math.log(10)


def colebrook(Re: float, eD: float) -> float:
    """Darcy's f in turbulent flow, from 1/√f = −2 log₁₀(eD/3.7 + 2.51/(Re √f)), to machine precision.

    `Re` is the Reynolds number and `eD` the relative roughness ε/D. It describes real pipes for
    4000 ≤ Re ≤ 10⁸ and eD ≤ 0.05, and has a root for Re > 0 and 0 ≤ eD < 3.7.
    Source: Colebrook (1939), as given in the documentation of `fluids.friction.Colebrook`.

    >>> round(colebrook(1e5, 1e-4), 7)
    0.0185139
    """
    _check("colebrook", Re, eD)
    rough, viscous = eD / 3.7, 2.51 * _TWO_OVER_LN10 / Re
    if rough >= 1:
        raise ValueError("colebrook needs a relative roughness below 3.7")
    # With y the natural logarithm of the bracket, exp(y) + viscous·y = rough. The left side is rising and
    # convex, so Newton's method converges from any start, and each step's error is below its square.
    y = min(0.0, math.log(rough + viscous * math.log1p(1 / viscous)))
    for _ in range(50):
        bracket = math.exp(y)
        excess = bracket - rough if y < -0.5 else math.expm1(y) + (1 - rough)
        step = (excess + viscous * y) / (bracket + viscous)
        y -= step
        if abs(step) <= 1e-9 * abs(y):
            return _from_inverse_root("colebrook", -_TWO_OVER_LN10 * y)
    raise ValueError("colebrook has no finite value at this Reynolds number")


def swamee_jain(Re: float, eD: float) -> float:
    """Darcy's f in turbulent flow, from the explicit fit f = 0.25 / [log₁₀(eD/3.7 + 5.74/Re^0.9)]².

    It is within about 3% of Colebrook for 5000 ≤ Re ≤ 10⁸ and 10⁻⁶ ≤ eD ≤ 0.05, and is refused below
    Re = 100, because its pole near Re = 7 would give sizing problems a false root. Source: Swamee and Jain
    (1976), as given in the documentation of `fluids.friction.Swamee_Jain_1976`.

    >>> round(swamee_jain(1e5, 1e-4), 7)
    0.0184524
    """
    _check("swamee_jain", Re, eD)
    bracket = eD / 3.7 + 5.74 / math.pow(Re, 0.9)
    if Re < 100 or bracket >= 1:
        raise ValueError("swamee_jain has no value at so low a Reynolds number or so rough a wall")
    return _from_inverse_root("swamee_jain", -2 * math.log10(bracket))


def friction_factor(Re: float, eD: float) -> float:
    """Darcy's f in either regime: 64/Re (Hagen–Poiseuille) for Re < 2300, and `colebrook` from there up.

    The value jumps at 2300, and no formula is reliable between there and 4000.

    >>> friction_factor(1000, 0.01)
    0.064
    >>> round(friction_factor(1e5, 0), 7)
    0.0179898
    """
    _check("friction_factor", Re, eD)
    if Re >= LAMINAR_LIMIT:
        return colebrook(Re, eD)
    return _finite("friction_factor", 64 / Re)


def _check(name: str, Re: float, eD: float) -> None:
    if not 0 < Re < math.inf:
        raise ValueError(f"{name} needs a positive, finite Reynolds number")
    if not 0 <= eD < math.inf:
        raise ValueError(f"{name} needs a finite relative roughness of zero or more")


def _from_inverse_root(name: str, inverse_root: float) -> float:
    return _finite(name, 1 / inverse_root / inverse_root if inverse_root > 0 else math.inf)


def _finite(name: str, f: float) -> float:
    if not f < math.inf:
        raise ValueError(f"{name} has no finite value at this Reynolds number")
    return f
