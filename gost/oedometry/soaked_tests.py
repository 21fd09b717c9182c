"""What the swelling and suffosion tests share: their steps, stability and parallels."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from gost.declaration import Section
from gost.fields import Number
from gost.numbers import mean
from gost.oedometry.form import MAX_PRESSURE
from gost.oedometry.routine import HOUR
from gost.oedometry.stages import Criterion
from gost.rows import Row
from gost.text import Text
from gost.units import HOUR as HOURS
from gost.units import KILOPASCAL, MILLIMETRE

#: A curve is continued to at most so many times its highest pressure.
REACH = Decimal("1.5")
STABLE_MM = Decimal("0.01")
LOADING_HOURS = 3

STABLE_CHANGE = Number(
    "stable_change",
    Text("Stable when it moves at most", "Допуск стабилизации"),
    unit=MILLIMETRE,
    least=Decimal("0.001"),
    most=1,
    hint=Text("0.01 unless stated.", "Если не указан — 0,01."),
)


def hours_field(name: str, label: Text, usual: int) -> Number:
    hint = Text("{usual} unless stated.", "Если не указано — {usual}.").fill(usual=usual)
    return Number(name, label, unit=HOURS, least=Decimal("0.1"), most=2000, hint=hint)


def programme_section(step_hint: Text, wet_hours: Number) -> Section:
    step = Text("Pressure step", "Ступень давления")
    loading = Text("Stable under load for", "Время стабилизации под нагрузкой")
    fields = (
        Number("pressure_step", step, unit=KILOPASCAL, least=5, most=MAX_PRESSURE, hint=step_hint),
        STABLE_CHANGE,
        hours_field("loading_hours", loading, LOADING_HOURS),
        wet_hours,
    )
    return Section(Text("Programme", "Программа испытания"), fields, seldom=True)


def setting(row: Row, name: str, usual: Decimal | int) -> Decimal | None:
    """The usual value stands in for an empty cell, but not for an unreadable one."""
    return Decimal(usual) if row.lacks(name) else row.number(name)


def criterion_of(head: Row, hours_name: str, usual_hours: int) -> Criterion | None:
    change = setting(head, STABLE_CHANGE.name, STABLE_MM)
    hours = setting(head, hours_name, usual_hours)
    return None if change is None or hours is None else Criterion(change, hours * HOUR)


def mean_by_pressure(
    values: Iterable[tuple[Decimal, Decimal | None]],
) -> dict[Decimal, Decimal | None]:
    """Specimens at one pressure are parallels, and a void one voids their mean."""
    parallels = defaultdict(list)
    for pressure, value in values:
        parallels[pressure].append(value)
    return {pressure: mean_of_all(parallels[pressure]) for pressure in sorted(parallels)}


def mean_of_all(values: list[Decimal | None]) -> Decimal | None:
    known = [value for value in values if value is not None]
    return mean(known) if known and len(known) == len(values) else None
