"""The formulas of a compression test. Pressures are in kPa."""

from decimal import Decimal

from gost.units import KILOPASCALS_IN_MEGAPASCAL


def void_ratio(initial: Decimal, strain: Decimal) -> Decimal:
    """e = e0 − ε (1 + e0)."""
    return initial - strain * (1 + initial)


def compressibility(void_ratio_change: Decimal, pressure_change: Decimal) -> Decimal:
    """m0 = −Δe / Δp, MPa⁻¹."""
    return -void_ratio_change * KILOPASCALS_IN_MEGAPASCAL / pressure_change


def oedometric_modulus(pressure_change: Decimal, strain_change: Decimal) -> Decimal:
    """Eoed = Δp / Δε, MPa."""
    return pressure_change / KILOPASCALS_IN_MEGAPASCAL / strain_change


def beta(poisson_ratio: Decimal) -> Decimal:
    """β = 1 − 2ν² / (1 − ν)."""
    return 1 - 2 * poisson_ratio**2 / (1 - poisson_ratio)
