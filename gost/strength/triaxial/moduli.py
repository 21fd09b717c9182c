"""The stiffness of each specimen, from the start of its curve."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from gost.findings import Checklist
from gost.numbers import exceeds, falls_short, round_to
from gost.rows import spell_key
from gost.sheet import Sheet
from gost.strength.curve import Curve, Point
from gost.strength.specimens import Specimen
from gost.strength.triaxial import form
from gost.strength.triaxial.loading import Loaded
from gost.units import KILOPASCALS_IN_MEGAPASCAL

#: The usual range ends at this share of the confining pressure.
USUAL_SHARE = Decimal("0.6")
_INCOMPRESSIBLE = Decimal("0.5")

CHECKS = Checklist()
NO_SUCH_CURVE = CHECKS.impossible(
    "No specimen “{name}” has readings. Check the number, or clear it.",
    "Нет образца «{name}» с отсчётами. Проверьте номер или очистите поле.",
)
RANGE_IMPOSSIBLE = CHECKS.impossible(
    "The range from {low} to {high} kPa must rise, and end by the failure deviator, {peak} kPa. "
    "Check both ends.",
    "Интервал от {low} до {high} кПа должен возрастать и кончаться не выше разрушающего "
    "девиатора, {peak} кПа. Проверьте обе границы.",
)
NO_MODULUS = CHECKS.note(
    "no_modulus",
    "The curve shows no compression from {low} to {high} kPa, so it gives no modulus. "
    "Choose a wider range.",
    "От {low} до {high} кПа кривая не показывает сжатия, и модуля нет. Выберите интервал шире.",
)
DILATES = CHECKS.note(
    "no_bulk_modulus",
    "Poisson's ratio is {ratio}, not under 0.5, so there is no bulk modulus. "
    "Check the volume readings, or choose a lower range.",
    "Коэффициент поперечной деформации {ratio} не меньше 0,5, и объёмного модуля нет. "
    "Проверьте отсчёты объёма или выберите интервал ниже.",
)


@dataclass(frozen=True)
class Chord:
    """The part of a curve that gives its modulus."""

    specimen: Specimen
    curve: Curve
    height: Decimal
    confining_pressure: Decimal
    #: The deviator at failure.
    peak: Decimal
    start: Point
    end: Point


def work_out(sheet: Sheet, tested: Sequence[Loaded], *, is_drained: bool) -> Chord | None:
    """List every specimen's moduli. The chosen one's are the results, and its chord is returned."""
    traced = [each for each in tested if each.specimen.rows]
    chosen, shown = _chosen(sheet, traced), None
    for loaded in traced:
        if not (chord := _chord(sheet, loaded, is_chosen=loaded is chosen)):
            continue
        values = _moduli(sheet, chord, is_drained=is_drained)
        sheet.list_row(form.MODULI, specimen=loaded.specimen.name, **values)
        if loaded is chosen:
            shown = chord
            for name, value in values.items():
                sheet.report(name, value)
    return shown


def _chosen(sheet: Sheet, traced: Sequence[Loaded]) -> Loaded | None:
    if sheet.head.lacks("modulus_specimen"):
        return traced[0] if traced else None
    name = sheet.head.typed["modulus_specimen"][:60]
    chosen = next((each for each in traced if each.specimen.row.key == spell_key(name)), None)
    if chosen is None:
        sheet.find(NO_SUCH_CURVE, sheet.head, "modulus_specimen", name=name)
    return chosen


def _chord(sheet: Sheet, loaded: Loaded, *, is_chosen: bool) -> Chord | None:
    head, curve = sheet.head, loaded.specimen.curve
    peak, confining = loaded.deviator, loaded.confining_pressure
    if curve is None or peak is None or confining is None or not loaded.specimen.is_whole:
        return None
    usual = {"range_from": Decimal(0), "range_to": min(USUAL_SHARE * confining or peak, peak / 2)}
    low, high = (
        head.number(name) if is_chosen and not head.lacks(name) else value
        for name, value in usual.items()
    )
    if low is None or high is None:
        return None
    if not exceeds(high, low) or exceeds(high, peak):
        ends = {"low": round_to(low, 1), "high": round_to(high, 1), "peak": round_to(peak, 1)}
        sheet.find(RANGE_IMPOSSIBLE, head, "range_to", **ends)
        return None
    start, end = curve.first_reaching(low), curve.first_reaching(high)
    if not (start and end and loaded.height):
        return None
    return Chord(loaded.specimen, curve, loaded.height, confining, peak, start, end)


def _moduli(sheet: Sheet, chord: Chord, *, is_drained: bool) -> dict[str, Decimal]:
    curve, height, peak, start, end = chord.curve, chord.height, chord.peak, chord.start, chord.end
    values = {
        "confining_pressure": chord.confining_pressure,
        "range_from": start.stress,
        "range_to": end.stress,
    }
    if (half := curve.first_reaching(peak / 2)) and half.travel > 0:
        values["secant_modulus"] = peak / 2 / (half.travel / height) / KILOPASCALS_IN_MEGAPASCAL
    axial = (end.travel - start.travel) / height
    if axial <= 0:
        ends = {"low": round_to(start.stress, 1), "high": round_to(end.stress, 1)}
        sheet.find(NO_MODULUS, chord.specimen.row, **ends)
        return values
    values["modulus"] = modulus = (end.stress - start.stress) / axial / KILOPASCALS_IN_MEGAPASCAL
    if not is_drained or start.volume_strain is None or end.volume_strain is None:
        return values
    lateral = (end.volume_strain - start.volume_strain - axial) / 2
    values["poisson_ratio"] = ratio = abs(lateral / axial)
    values["shear_modulus"] = modulus / (2 * (1 + ratio))
    if falls_short(round_to(ratio, 2), _INCOMPRESSIBLE):
        values["bulk_modulus"] = modulus / (3 * (1 - 2 * ratio))
    else:
        sheet.find(DILATES, chord.specimen.row, ratio=round_to(ratio, 2))
    return values
