"""The formulas of GOST 12536-2014, and Stokes' law."""

from collections.abc import Sequence
from decimal import Decimal

#: The tables below run by whole degrees between these temperatures, °C.
COLDEST, WARMEST = 10, 30
# fmt: off
#: What is added to a hydrometer's reading, divisions.
_TEMPERATURE_CORRECTIONS = (
    "-1.2", "-1.2", "-1.1", "-1.0", "-0.9", "-0.8", "-0.6", "-0.5", "-0.3", "-0.2",
    "0", "0.2", "0.4", "0.6", "0.8", "1.0", "1.3", "1.5", "1.8", "2.1", "2.3",
)
#: Of water, mPa·s, after the International Critical Tables.
_VISCOSITIES = (
    "1.3097", "1.2735", "1.2390", "1.2061", "1.1748", "1.1447", "1.1156", "1.0876", "1.0603",
    "1.0340", "1.0087", "0.9843", "0.9608", "0.9380", "0.9161", "0.8949", "0.8746", "0.8551",
    "0.8363", "0.8181", "0.8004",
)
# fmt: on
#: cm/s² and g/cm³. With these, the standard's sampling times come out to the second.
GRAVITY, WATER_DENSITY = Decimal("981.5"), Decimal("0.998")
CYLINDER_VOLUME = 1000


def share_of_sample(mass: Decimal, specimen: Decimal, through_1_mm: Decimal) -> Decimal:
    """A dry mass out of the suspension's specimen g0, in % of the sample: g / g0 × (100 − k)."""
    return mass / specimen * through_1_mm


def suspended_by_hydrometer(reading: Decimal, particle_density: Decimal) -> Decimal:
    """The soil still in the litre, g, from a corrected reading in divisions: ρs R / (ρs − 1)."""
    return particle_density * reading / (particle_density - 1)


def suspended_by_pipette(residue: Decimal, pipette_volume: Decimal) -> Decimal:
    """The soil still in the litre, g, from A g of it in a pipette of Vp cm³: A × 1000 / Vp."""
    return residue * CYLINDER_VOLUME / pipette_volume


def temperature_correction(temperature: Decimal) -> Decimal:
    """What is added to a hydrometer's reading, divisions, at a temperature in °C."""
    return _at_temperature(_TEMPERATURE_CORRECTIONS, temperature)


def settling_time(
    size: Decimal, depth: int, particle_density: Decimal, temperature: Decimal
) -> Decimal:
    """The seconds in which a grain of `size` mm sinks `depth` cm: 18 η h / (g (ρs − ρw) d²)."""
    poise = _at_temperature(_VISCOSITIES, temperature) / 100
    return 18 * poise * depth / (GRAVITY * (particle_density - WATER_DENSITY) * (size / 10) ** 2)


def size_between(finer: Decimal, coarser: Decimal, part: Decimal) -> Decimal:
    """The size that lies a part, 0 to 1, of the way between two others on a logarithmic axis."""
    return finer * (coarser / finer) ** part


def _at_temperature(table: Sequence[str], temperature: Decimal) -> Decimal:
    degree = min(int(temperature), WARMEST - 1)
    below, above = (Decimal(table[each - COLDEST]) for each in (degree, degree + 1))
    return below + (above - below) * (temperature - degree)
