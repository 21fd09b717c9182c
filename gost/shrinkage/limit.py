"""The break in V(w): where the line through the wet points meets the line through the dry."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from gost.fits import Straight, fit_line
from gost.numbers import exceeds, falls_short, mean, round_to, spread

#: w, %, and V, cm³.
Point = tuple[Decimal, Decimal]

LEAST_WET_POINTS, LEAST_DRY_POINTS = 3, 2
#: A line needs points at least this far apart, %.
LEAST_SPAN = Decimal("0.1")
#: With these, a caliper's scatter about one straight line does not pass for a break.
LEAST_STEEPENING, LEAST_FALL = 2, Decimal("0.02")


@dataclass(frozen=True)
class Construction:
    divide: Decimal
    dry: Straight
    wet: Straight
    wettest: Decimal
    #: The sum of the squared residuals of both lines.
    misfit: Decimal

    @property
    def limit(self) -> Decimal | None:
        """None unless the lines make a clear break among the points."""
        wet, dry = self.wet, self.dry
        if wet.slope <= 0 or falls_short(wet.slope, LEAST_STEEPENING * dry.slope):
            return None
        crossing = (dry.intercept - wet.intercept) / (wet.slope - dry.slope)
        start = wet.at(self.wettest)
        if not exceeds(crossing, 0) or falls_short(start - wet.at(crossing), LEAST_FALL * start):
            return None
        return crossing if crossing < self.wettest else None


def construct(points: list[Point], divide: Decimal) -> Construction | None:
    """None if either side has too few points for its line."""
    dry = _fit([point for point in points if point[0] <= divide], LEAST_DRY_POINTS)
    wet = _fit([point for point in points if point[0] > divide], LEAST_WET_POINTS)
    if not dry or not wet:
        return None
    residuals = ((dry if water <= divide else wet).at(water) - volume for water, volume in points)
    misfit = sum((each**2 for each in residuals), Decimal(0))
    return Construction(divide, dry, wet, max(points)[0], misfit)


def constructions(points: list[Point]) -> list[Construction]:
    """One for each gap between points at which the series can be divided."""
    gaps = pairwise(sorted({water_content for water_content, _ in points}))
    divides = sorted({round_to(mean(gap), 2) for gap in gaps})
    return [made for divide in divides if (made := construct(points, divide))]


def best_fitting(choices: list[Construction]) -> Construction:
    return min(choices, key=lambda each: each.misfit)


def _fit(points: list[Point], least: int) -> Straight | None:
    if len(points) < least or falls_short(spread([w for w, _ in points]), LEAST_SPAN):
        return None
    return fit_line(points)
