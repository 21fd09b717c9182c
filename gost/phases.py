"""How solids, water and air share a soil. Densities in g/cm³, water contents in %; ρw is 1."""

from decimal import Decimal

#: No soil is lighter or denser, g/cm³.
LIGHTEST, DENSEST = Decimal("0.05"), 6
#: Peat holds tens of times its own mass of water, %.
WETTEST = 5000


def dry_density(density: Decimal, water_content: Decimal) -> Decimal:
    """ρd (GOST 22733-2002, 8.1, formula 4)."""
    return density / (1 + water_content / 100)


def dry_mass(moist_mass: Decimal, water_content: Decimal) -> Decimal:
    """Of the solids in so much moist or air-dry soil, in the same unit."""
    return moist_mass / (1 + water_content / 100)


def density(dry_density: Decimal, water_content: Decimal) -> Decimal:
    """ρ of the moist soil."""
    return dry_density * (1 + water_content / 100)


def water_content(density: Decimal, dry_density: Decimal) -> Decimal:
    """w (GOST 30416-2012, formula В.5)."""
    return 100 * (density - dry_density) / dry_density


def void_ratio(particle_density: Decimal, dry_density: Decimal) -> Decimal:
    """e, the volume of the pores over that of the solids."""
    return (particle_density - dry_density) / dry_density


def porosity(particle_density: Decimal, dry_density: Decimal) -> Decimal:
    """n, %, the pores' share of the whole volume."""
    return 100 * (particle_density - dry_density) / particle_density


def saturation(water_content: Decimal, particle_density: Decimal, void_ratio: Decimal) -> Decimal:
    """Sr, the share of the pores that water fills, as a ratio."""
    return water_content / 100 * particle_density / void_ratio


def zero_air_voids_density(particle_density: Decimal, water_content: Decimal) -> Decimal:
    """ρd when water fills every pore (GOST 22733-2002, 8.5, formula 7)."""
    return particle_density / (1 + water_content / 100 * particle_density)


def water_to_add(soil_mass: Decimal, present: Decimal, wanted: Decimal) -> Decimal:
    """Q, g or cm³, to bring so many grams of moist soil to another water content.

    GOST 22733-2002, 6.1.11, formula 2, and GOST 30416-2012, formula В.1.
    """
    return dry_mass(soil_mass, present) * (wanted - present) / 100
