"""Straight lines by least squares, in decimals."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

Pairs = Sequence[tuple[Decimal, Decimal]]


class Straight(NamedTuple):
    slope: Decimal
    intercept: Decimal

    def at(self, x: Decimal) -> Decimal:
        return self.intercept + self.slope * x


def fit_line(pairs: Pairs) -> Straight:
    """Through pairs with at least two different x."""
    # Counted from a point, not from the means: a repeating decimal would tilt a level line.
    (x0, y0), count = pairs[0], len(pairs)
    moved = [(x - x0, y - y0) for x, y in pairs]
    xs, ys = (sum(each, Decimal(0)) for each in zip(*moved, strict=True))
    products, squares = _moments(moved)
    slope = (count * products - xs * ys) / (count * squares - xs * xs)
    return Straight(slope, y0 + (ys - slope * xs) / count - slope * x0)


def fit_from_origin(pairs: Pairs) -> Decimal:
    """The slope of a line through the origin. Some x must differ from zero."""
    products, squares = _moments(pairs)
    return products / squares


def _moments(pairs: Pairs) -> tuple[Decimal, Decimal]:
    """Σxy and Σx²."""
    return sum((x * y for x, y in pairs), Decimal(0)), sum((x * x for x, _ in pairs), Decimal(0))
