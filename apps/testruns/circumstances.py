"""Gathering the facts that `gost.circumstances` judges, from the laboratory's records."""

import json
from collections.abc import Iterable
from decimal import Decimal

from django.utils import timezone

from apps.equipment.models import Instrument, Room
from apps.equipment.standing import Standing
from apps.samples import deadlines
from apps.samples.models import Sample
from apps.testruns.links.copies import origin_of
from apps.testruns.links.known import Known
from apps.testruns.logged import logs_behind
from apps.testruns.models import Source, Status, TestRun
from apps.testruns.records import Records
from apps.testruns.worksheets import cells_in
from gost.circumstances import (
    Circumstances,
    InstrumentFacts,
    ParallelFacts,
    RoomFacts,
    SourceFacts,
    discord,
    findings_on,
)
from gost.declaration import Method
from gost.findings import gravest_first
from gost.instruments import Need
from gost.numbers import parse_decimal, plain
from gost.outcome import Outcome
from gost.text import Language


def circumstances_of(records: Records) -> Circumstances:
    """As the records stand or, for an approved run, as they stood when it was approved."""
    if records.run.status == Status.APPROVED:
        frozen: Circumstances = json.loads(records.run.approved_circumstances)
        return frozen
    return circumstances_now(records)


def circumstances_now(records: Records) -> Circumstances:
    run, period, outfit, links = records.run, records.period, records.outfit, records.links
    natural = run.declared.takes_natural_moisture(records.worksheet["fields"])
    deadline = deadlines.deadline_of_test(
        run.sample, records.shared.storage_rules, period.began, natural_moisture=natural
    )
    late = deadline and timezone.localdate(period.began, period.zone) > deadline
    indoors = run.declared.is_indoors
    return {
        "instruments": {
            need.name: _instrument(outfit.instruments[need.name], need, records)
            for need in run.declared.needs
            if need.name in outfit.instruments and links.uses(need)
        },
        "unnamed_senders": _unnamed_senders(records),
        "unused": [need.name for need in run.declared.needs if not links.uses(need)],
        "room": _room(outfit.room, records) if outfit.room and indoors else None,
        "sample_refused": run.sample.acceptance == Sample.Acceptance.REFUSED,
        "missed_deadline": str(deadline) if late and indoors else None,
        "changed_tares": _changed_tares(records),
        "soil": links.known.soil,
        "sources": _sources(records),
        "changed_sources": links.changes(),
        "discordant": _discordant(run, links.known),
        "logs": logs_behind(run, records.readings, records.shared.log_files),
    }


def in_the_light_of(
    facts: Circumstances, outcome: Outcome, method: Method, language: Language
) -> Outcome:
    """The outcome with the findings on its circumstances among its own."""
    findings = [*outcome["findings"], *findings_on(facts, method, language)]
    return {**outcome, "findings": gravest_first(findings)}


def _sources(records: Records) -> list[SourceFacts]:
    runs = records.shared.giving_runs
    return [
        {
            "field": field,
            "run": pk,
            "method": runs[pk].method,
            "approved": runs[pk].status == Status.APPROVED,
            "external": runs[pk].declared.is_external,
        }
        for field, pk in records.taken.items()
    ]


def _discordant(run: TestRun, known: Known) -> list[ParallelFacts]:
    results = {
        each.run.pk: each.outcome.results for each in known.told if each.run.method == run.method
    }
    own = results.pop(run.pk, None)
    return discord(run.declared, own, dict(sorted(results.items()))) if own else []


def _unnamed_senders(records: Records) -> list[str]:
    named = records.outfit.ids["instruments"]
    senders = {
        reading.instrument_id
        for reading in records.standing
        if reading.instrument_id
        and (need := records.run.declared.balance_for(reading.field))
        and named.get(need.name) != reading.instrument_id
    }
    return sorted(str(records.shared.senders[pk]) for pk in senders)


def _changed_tares(records: Records) -> list[str]:
    copies = [
        (each.copied_from, each.value) for each in records.standing if "tare" in each.copied_from
    ]
    tares = records.shared.tares
    changed = (
        origin["number"]
        for origin, value in copies
        if getattr(tares[origin["tare"]], origin["property"]) != value
    )
    return list(dict.fromkeys(changed))


def _instrument(instrument: Instrument, need: Need, records: Records) -> InstrumentFacts:
    standing, days = Standing(instrument), records.period.days_or_today(need)
    certificates = dict.fromkeys(filter(None, map(standing.certificate_on, sorted(days))))
    # What was taken from another record was read on that record's instrument.
    linked = {cell for cell, each in records.cells.items() if each.source == Source.LINKED}
    typed = (
        value
        for cell, value in cells_in(records.worksheet)
        if cell.field in need.fields and cell not in linked
    )
    unfit = standing.unfit_on(days)
    origins = map(origin_of, records.cells.values()) if need.holds else ()
    calibrated_on = next((each["on"] for each in origins if each.get("need") == need.name), None)
    if calibrated_on and (late := [day for day in days if str(day) > _a_year_after(calibrated_on)]):
        unfit["calibration_expired"] = min(late)
    return {
        "id": instrument.pk,
        "name": instrument.name,
        "serial_number": instrument.serial_number,
        "error": _spelled(instrument.error),
        "range": [_spelled(instrument.range_low), _spelled(instrument.range_high)],
        "readings": _extremes(map(parse_decimal, typed)),
        "certificates": [
            {
                "number": each.number,
                "verified_on": str(each.verified_on),
                "valid_until": str(each.valid_until),
            }
            for each in certificates
        ],
        "unfit": {cause: str(day) for cause, day in unfit.items()},
        "calibrated_on": calibrated_on,
    }


def _a_year_after(day: str) -> str:
    """In ISO spelling, only to compare: 29 February needs no real day."""
    return f"{int(day[:4]) + 1:04}{day[4:]}"


def _room(room: Room, records: Records) -> RoomFacts:
    period, log = records.period, records.room_log
    days = period.days_or_today()
    logged = {timezone.localdate(each.observed_at, period.zone) for each in log}
    judged_as = (
        max(log, key=lambda each: each.observed_at)
        if log
        else room.readings.model(set_point=room.set_point)
    )
    return {
        "name": room.name,
        "temperature": _extremes(each.temperature for each in log),
        "humidity": _extremes(each.humidity for each in log),
        "limits": [plain(limit) for limit in judged_as.limits],
        "is_cold": judged_as.set_point is not None,
        "unlogged_days": [str(day) for day in sorted(days - logged)],
    }


def _extremes(values: Iterable[Decimal | None]) -> list[str]:
    known = [value for value in values if value is not None]
    return list(dict.fromkeys(map(plain, (min(known), max(known))))) if known else []


def _spelled(value: Decimal | None) -> str | None:
    return None if value is None else plain(value)
