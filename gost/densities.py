"""The densities that several methods report, to 0.01 g/cm³ (GOST 30416-2012, 4.9)."""

from functools import partial

from gost.declaration import Output
from gost.text import Text
from gost.units import GRAM_PER_CUBIC_CM

_density = partial(Output, unit=GRAM_PER_CUBIC_CM, precision=2)

DENSITY = _density("density", Text("Density", "Плотность"), symbol="ρ", headline=True)
DRY_DENSITY = _density("dry_density", Text("Dry density", "Плотность сухого грунта"), symbol="ρ_d")
