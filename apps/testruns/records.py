"""The records that a run is judged by. Fifty runs take the same queries as one."""

from collections.abc import Sequence
from functools import cached_property

from django.db.models import Q, QuerySet

from apps.accounts.models import Laboratory, User
from apps.equipment.models import Instrument, RoomReading, Tare
from apps.samples.models import StorageRules
from apps.testruns.links.copies import Links, origin_of
from apps.testruns.links.sources import Sources
from apps.testruns.logged import LogFiles
from apps.testruns.models import Reading, TestRun
from apps.testruns.outfit import Outfit, outfit_of
from apps.testruns.period import Period
from apps.testruns.worksheets import CurrentCells, cells_from, worksheet_of
from gost.worksheet import Worksheet


class Records:
    """One run's. `person` is who would begin it, if it has yet to begin."""

    def __init__(self, run: TestRun, person: User | None = None) -> None:
        self.run, self._person = run, person
        self.shared = Shared([self])

    @cached_property
    def readings(self) -> list[Reading]:
        """Up to the run's revision, in the order in which they were saved."""
        saved = (each for each in self.run.readings.all() if each.revision <= self.run.revision)
        return sorted(saved, key=lambda each: each.pk)

    @cached_property
    def standing(self) -> list[Reading]:
        """Each cell's last."""
        return list({each.address: each for each in self.readings}.values())

    @cached_property
    def cells(self) -> CurrentCells:
        return cells_from(self.standing)

    @cached_property
    def worksheet(self) -> Worksheet:
        return worksheet_of(self.run, self.cells)

    @cached_property
    def authors(self) -> dict[int, User]:
        ids = {each.author_id for each in self.readings if each.author_id}
        return {pk: self.shared.authors[pk] for pk in sorted(ids)}

    @cached_property
    def period(self) -> Period:
        zone = self.shared.laboratory.zone
        return Period(self.run.declared, self.worksheet, self.readings, zone)

    @cached_property
    def outfit(self) -> Outfit:
        return outfit_of(self.run, self._person)

    @cached_property
    def links(self) -> Links:
        return Links(self.run, self.cells, self.shared.sources)

    @cached_property
    def taken(self) -> dict[str, int]:
        """The head's fields that were taken from another run, with its id."""
        head = (
            (cell.field, origin_of(each)) for cell, each in self.cells.items() if not cell.table
        )
        return {field: origin["run"] for field, origin in head if "run" in origin}

    @property
    def room_log(self) -> list[RoomReading]:
        start, end = self.period.span
        own = (each for each in self.shared.room_log if each.room_id == self.outfit.ids["room"])
        return [each for each in own if start <= each.observed_at < end]


class Shared:
    """What several runs' records name. Each kind is fetched when it is first needed."""

    def __init__(self, members: Sequence[Records]) -> None:
        self._members = members
        self.sources = Sources([each.run for each in members])

    @cached_property
    def laboratory(self) -> Laboratory:
        return Laboratory.objects.get()

    @cached_property
    def storage_rules(self) -> StorageRules:
        return StorageRules.current()

    @cached_property
    def authors(self) -> dict[int, User]:
        return User.objects.in_bulk({each.author_id for each in self._readings} - {None})

    @cached_property
    def senders(self) -> dict[int, Instrument]:
        return Instrument.objects.in_bulk({each.instrument_id for each in self._readings} - {None})

    @cached_property
    def tares(self) -> dict[int, Tare]:
        origins = (each.copied_from for each in self._readings if each.origin)
        return Tare.objects.in_bulk({each["tare"] for each in origins if "tare" in each})

    @cached_property
    def giving_runs(self) -> dict[int, TestRun]:
        return TestRun.objects.in_bulk({pk for each in self._members for pk in each.taken.values()})

    @cached_property
    def log_files(self) -> LogFiles:
        return LogFiles(self._readings)

    @cached_property
    def room_log(self) -> list[RoomReading]:
        wanted = Q(pk__in=[])
        for each in self._members:
            if each.outfit.room:
                wanted |= Q(room=each.outfit.room, observed_at__range=each.period.span)
        return list(RoomReading.objects.filter(wanted, correction=None).order_by("pk"))

    @cached_property
    def _readings(self) -> list[Reading]:
        return [reading for each in self._members for reading in each.readings]


def records_of_each(runs: QuerySet[TestRun]) -> list[Records]:
    """For reading only: what is saved afterwards does not show in them."""
    runs = runs.select_related("sample__working__project__client", "sample__parent", "room")
    runs = runs.select_related("outcome").prefetch_related(
        "readings",
        "instrument_uses__instrument__verifications",
        "instrument_uses__instrument__events",
        "sample__custody__place",
        "sample__parent__custody__place",
    )
    members = [Records(run) for run in runs]
    shared = Shared(members)
    for each in members:
        each.shared = shared
    return members
