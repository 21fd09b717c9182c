"""What a sample's tests tell of it, and which of them count."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from django.db.models import QuerySet

import gost
from apps.samples.models import Sample
from apps.testruns.models import OPEN, Status, StoredOutcome, TestRun
from apps.testruns.outcomes import computed, fresh_outcome
from gost.outcome import Outcome
from gost.properties import PROPERTIES
from gost.scope import SoilFacts
from gost.text import Language


@dataclass(frozen=True)
class Told:
    """A run with no error, and its outcome."""

    run: TestRun
    outcome: StoredOutcome

    @property
    def rank(self) -> tuple[object, ...]:
        """The greatest counts: the one chosen, else the surest, else the latest."""
        run = self.run
        return (
            run.preferred_at.timestamp() if run.preferred_at else 0,
            # A reopened test keeps its place while it is corrected.
            run.was_approved,
            run.status == Status.SUBMITTED,
            not run.declared.is_external,
            run.was_approved or not self.outcome.has_deviations,
            run.pk,
        )


class Known:
    def __init__(self, sample: Sample, told: Iterable[Told]) -> None:
        self.sample = sample
        self.told = sorted(told, key=lambda each: each.rank, reverse=True)
        #: By topic: the run that counts, and then its rivals.
        self.tellers: dict[str, list[Told]] = {}
        for each in self.told:
            for topic in dict.fromkeys(PROPERTIES[name].topic for name in each.outcome.properties):
                self.tellers.setdefault(topic, []).append(each)

    def source_of(self, name: str) -> Told | None:
        counted = self.tellers.get(PROPERTIES[name].topic, [])[:1]
        return next((each for each in counted if name in each.outcome.properties), None)

    @cached_property
    def values(self) -> dict[str, str]:
        """A property that was not tested is absent."""
        sources = ((name, self.source_of(name)) for name in PROPERTIES)
        return {name: source.outcome.properties[name] for name, source in sources if source}

    def naming(self, language: Language) -> Outcome:
        takes = gost.METHODS["soil_name"].takes
        fields = {field: self.values[name] for field, name in takes.items() if name in self.values}
        return gost.calculate({"method": "soil_name", "fields": fields}, language)

    @property
    def soil(self) -> SoilFacts:
        soil_class = self.naming("en")["results"]["soil_class"] if self.values else None
        return {
            "soil_class": str(soil_class) if soil_class else None,
            "frozen": self.sample.frozen,
            "undisturbed": self.sample.accepted_kind == Sample.Kind.MONOLITH,
        }


def known_of(sample: Sample) -> Known:
    return known_now([sample])[sample.pk]


def known_now(samples: Collection[Sample]) -> dict[int, Known]:
    """From the readings as they stand, even where a worker has yet to store their outcome."""
    return _known(
        samples, ((run, fresh_outcome(run) or computed(run)) for run in _runs_of(samples))
    )


def known_of_each(samples: Collection[Sample], *, approved: bool = False) -> dict[int, Known]:
    """From the stored outcomes, in one query: for lists."""
    runs = _runs_of(samples).filter(outcome__isnull=False)
    runs = runs.filter(status=Status.APPROVED) if approved else runs
    return _known(samples, ((run, run.outcome) for run in runs))


def _known(
    samples: Collection[Sample], outcomes: Iterable[tuple[TestRun, StoredOutcome]]
) -> dict[int, Known]:
    told = defaultdict(list)
    for run, outcome in outcomes:
        if outcome.properties:
            told[run.sample_id].append(Told(run, outcome))
    return {sample.pk: Known(sample, told[sample.pk]) for sample in samples}


def _runs_of(samples: Collection[Sample]) -> QuerySet[TestRun]:
    giving = [method.name for method in gost.METHODS.values() if method.gives]
    runs = TestRun.objects.filter(sample__in=samples, method__in=giving)
    runs = runs.exclude(status__in=(Status.PLANNED, Status.CANCELLED))
    runs = runs.exclude(withdrawn=True, status__in=OPEN)
    return runs.select_related("outcome").defer("outcome__content")
