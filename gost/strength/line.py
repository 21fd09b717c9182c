"""The strength line τ = σ tan φ + c."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from gost.declaration import Output
from gost.fits import fit_from_origin, fit_line
from gost.numbers import falls_short, from_float
from gost.properties import PROPERTIES


def _output(name: str, precision: int) -> Output:
    known = PROPERTIES[name]
    return Output(name, known.label, symbol=known.symbol, unit=known.unit, precision=precision)


#: φ and c as GOST 30416-2012, 4.9, reports them.
PLACES = {"tan_friction": 3, "friction_angle": 0, "cohesion": 0}
TAN_FRICTION, FRICTION_ANGLE, COHESION = (_output(*each) for each in PLACES.items())


class Envelope(NamedTuple):
    tan_friction: Decimal
    cohesion: Decimal
    #: The free line had a negative cohesion, so this one is fitted through the origin.
    is_refitted: bool = False


def envelope(pairs: Sequence[tuple[Decimal, Decimal]]) -> Envelope | None:
    """By least squares through pairs of σ and τ. None unless they have two different σ."""
    if len({normal for normal, _ in pairs}) < 2:
        return None
    line, (normal, _) = fit_line(pairs), max(pairs)
    # Judged beside the strength itself, so that the last digit of a quotient makes no sign.
    if falls_short(line.at(normal), line.slope * normal):
        return Envelope(fit_from_origin(pairs), Decimal(0), is_refitted=True)
    return Envelope(line.slope, max(line.intercept, Decimal(0)))


def friction_angle(tan_friction: Decimal) -> Decimal:
    """φ, degrees."""
    return from_float(math.degrees(math.atan(tan_friction)))


def tan_friction(angle: Decimal) -> Decimal:
    """From φ in degrees."""
    return from_float(math.tan(math.radians(angle)))
