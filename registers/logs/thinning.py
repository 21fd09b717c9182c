"""Choosing the rows of a log that go on the worksheet. Each is a row that the rig wrote."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gost.numbers import from_float, plain, round_to
from gost.text import Text
from gost.worksheet import Cells
from registers.logs.channels import LOADS, STATES, TIMES, TRAVELS
from registers.logs.layout import refusal
from registers.logs.series import Series, Values

CURVE_ROWS = 200
_EVENLY, _RECORDS = 40, 20
MAX_STAGES = 40
_STAGE_ROWS = 36
#: Minutes before a stage's end, over which the methods judge whether it is stable.
_WINDOWS = (10, 30, 60, 120, 180, 360, 720, 960, 1080, 1440)
#: A pressure is held while it keeps within this share, or so many kPa, and for so many minutes.
_LEEWAY, _LEAST_LEEWAY, _HELD = 0.03, 1.0, 1.0
#: The share of a stage's rows that must have one and the same pressure for it to count as set.
_STEADY = 0.9

_NO_STAGES = Text(
    "the pressure has changed {most} times by here. Only a test loaded in stages can be read.",
    "к этой строке давление менялось {most} раз. Читаются только опыты с нагружением ступенями.",
)
_NOT_HELD = Text(
    "no pressure from here on is held for a minute. Check the unit of time.",
    "начиная отсюда ни одно давление не выдержано и минуты. Проверьте единицу времени.",
)


def of_a_curve(series: Series) -> list[Cells]:
    """The ends, the peaks, an even spread, and then whatever a straight line misses most."""
    values, count = series.values, len(series.lines)
    kept = set(range(count)) if count <= CURVE_ROWS else _of_a_long_curve(values, count)
    return [{name: series.spelled(name, at) for name in values} for at in sorted(kept)]


def _of_a_long_curve(values: dict[str, Values], count: int) -> set[int]:
    travel = np.maximum.accumulate(next(values[name] for name in TRAVELS if name in values))
    steps = np.linspace(travel[0], travel[-1], _EVENLY, endpoint=False)
    kept = {count - 1, *np.searchsorted(travel, steps).tolist()}
    for load in (values[name] for name in LOADS if name in values):
        # A strength is the greatest load up to some travel: a record that stood until then.
        highest = np.maximum.accumulate(load)
        records = np.flatnonzero(np.diff(highest, prepend=-np.inf) > 0)
        stood = np.diff(travel[records], append=np.inf)
        kept |= set(records[np.argsort(stood, kind="stable")[-_RECORDS:]].tolist())
    curves = [
        each / np.ptp(each) for name, each in values.items() if name not in TIMES and np.ptp(each)
    ]
    misses = {(a, b): _worst(curves, a, b) for a, b in pairwise(sorted(kept))}
    while len(kept) < CURVE_ROWS:
        (first, last), (miss, at) = max(misses.items(), key=lambda each: each[1])
        if miss < 1e-9:
            break
        kept.add(at)
        del misses[first, last]
        misses |= {span: _worst(curves, *span) for span in ((first, at), (at, last))}
    return kept


def _worst(curves: list[Values], first: int, last: int) -> tuple[float, int]:
    """How far the rows between two lie from the straight line, at most, and where."""
    if last - first < 2 or not curves:
        return 0.0, first
    chords = (np.linspace(each[first], each[last], last - first + 1) for each in curves)
    misses = np.max(
        [abs(each[first : last + 1] - chord) for each, chord in zip(curves, chords, strict=True)],
        axis=0,
    )
    return float(misses.max()), first + int(misses.argmax())


@dataclass
class _Stage:
    #: The row at which the load began to change, and those between which it was held.
    began: int
    first: int
    last: int
    pressure: float


def of_stages(series: Series) -> list[Cells]:
    """Of each stage: rows spread evenly in log time, those that show it stable, and its last."""
    values, rows = series.values, []
    flags = [name for name in STATES[1:] if name in values]
    gauges = [name for name in values if name not in (*STATES, *TIMES)]
    for stage in _stages(series, flags):
        state = {"pressure": _pressure_of(stage, values["pressure"])}
        state |= {name: "true" if values[name][stage.first] else "false" for name in flags}
        for at in _of_a_stage(values["minutes"], stage):
            time = {"minutes": series.spelled("minutes", at, origin=stage.began)}
            rows.append(state | time | {name: series.spelled(name, at) for name in gauges})
    return rows


def _pressure_of(stage: _Stage, pressures: Values) -> str:
    """Rounding hides a sensor's noise. A pressure with none is a setting, such as 37.5 kPa."""
    is_set = np.mean(pressures[stage.first : stage.last + 1] == stage.pressure) >= _STEADY
    places = 1 if is_set or stage.pressure < 20 else 0
    return plain(round_to(from_float(max(stage.pressure, 0)), places))


def _of_a_stage(minutes: Values, stage: _Stage) -> list[int]:
    times = minutes[stage.first : stage.last + 1] - minutes[stage.began]
    wanted = times
    if len(times) > _STAGE_ROWS + len(_WINDOWS) and times[-1] > 0:
        earliest = max(times[times > 0][0], min(0.1, times[-1]))
        spread = np.geomspace(earliest, times[-1], _STAGE_ROWS)
        wanted = np.array([*spread, *(times[-1] - np.array(_WINDOWS)), times[-1]])
    # The last row at or before each, so that no two share a time.
    places = np.searchsorted(times, wanted, side="right") - 1
    return [stage.first + at for at in np.unique(places[places >= 0]).tolist()]


def _stages(series: Series, flags: list[str]) -> list[_Stage]:
    minutes, pressure = series.values["minutes"], series.values["pressure"]
    wetness = sum((series.values[name] * 2**at for at, name in enumerate(flags)), 0 * pressure)
    stages: list[_Stage] = []
    for first, after in pairwise(_changes(pressure, wetness)):
        if minutes[min(after, len(minutes) - 1)] - minutes[first] < _HELD:
            continue  # the load is on its way, or the sensor jumped
        held, before = float(np.median(pressure[first:after])), stages[-1] if stages else None
        if before and _is_near(held, before.pressure) and wetness[first] == wetness[before.first]:
            before.last = after - 1
            before.pressure = float(np.median(pressure[before.first : after]))
        elif len(stages) == MAX_STAGES:
            raise refusal(int(series.lines[first]), _NO_STAGES, most=MAX_STAGES)
        else:
            stages.append(_Stage(before.last + 1 if before else 0, first, after - 1, held))
    if not stages:
        raise refusal(int(series.lines[0]), _NOT_HELD)
    return stages


def _changes(pressure: Values, wetness: Values) -> list[int]:
    """The rows at which the state leaves that of the last such row; then the count of rows."""
    found, held, wet = [], np.inf, -1.0
    for at, (now, soaked) in enumerate(zip(map(float, pressure), map(float, wetness), strict=True)):
        if soaked != wet or not _is_near(now, held):
            found.append(at)
            held, wet = now, soaked
    return [*found, len(pressure)]


def _is_near(pressure: float, held: float) -> bool:
    return abs(pressure - held) <= max(_LEEWAY * held, _LEAST_LEEWAY)
