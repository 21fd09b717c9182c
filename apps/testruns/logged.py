"""The rigs' logs that a run's readings were taken from."""

import json
from collections import Counter, defaultdict
from collections.abc import Sequence

from apps.audit import services as audit
from apps.audit.models import Attachment
from apps.testruns.models import Reading, Source, Status, TestRun
from apps.testruns.worksheets import current_cells
from gost.circumstances import LogFacts


class LogFiles:
    """The files that these readings, of any runs, were taken from."""

    def __init__(self, readings: Sequence[Reading]) -> None:
        origins = {each.origin for each in readings if each.source == Source.LOG and each.value}
        self.by_id = Attachment.objects.in_bulk({json.loads(each)["log"] for each in origins})
        same = Attachment.objects.filter(sha256__in={each.sha256 for each in self.by_id.values()})
        self._copies = Counter(same.values_list("sha256", flat=True))

    def is_unique(self, file: Attachment) -> bool:
        return self._copies[file.sha256] == 1


def logs_behind(run: TestRun, readings: Sequence[Reading], files: LogFiles) -> list[LogFacts]:
    """Those that have since been replaced too. `readings` are all the run's, in order."""
    saves: dict[int, list[Reading]] = defaultdict(list)
    for reading in readings:
        if reading.source == Source.LOG and reading.value:
            saves[reading.revision].append(reading)
    standing = {
        each.revision for each in {each.address: each for each in readings}.values() if each.value
    }
    facts: list[LogFacts] = []
    for revision, saved in saves.items():
        origin = saved[0].copied_from
        file, stands = files.by_id[origin["log"]], revision in standing
        others = other_runs_with(file, run) if stands and not files.is_unique(file) else []
        facts.append(
            {
                "name": file.title,
                "sha256": file.sha256,
                "specimen": origin["specimen"],
                "rows": origin["of"],
                "kept": len({each.row for each in saved}),
                "reason": max(each.reason for each in saved),
                "stands": stands,
                "also_behind": [each.pk for each in others],
            }
        )
    return facts


def other_runs_with(file: Attachment, run: TestRun) -> list[TestRun]:
    """Tests of other samples whose worksheets hold rows of a file with the same bytes."""
    twins = Attachment.objects.filter(sha256=file.sha256).exclude(pk=file.pk)
    by_owner = {twin.owner: twin.pk for twin in twins}
    ids = [owner.rpartition(" ")[2] for owner in by_owner]
    runs = TestRun.objects.filter(pk__in=ids).exclude(sample=run.sample_id)
    return [
        each
        for each in runs.exclude(status=Status.CANCELLED).select_related("sample").order_by("pk")
        if by_owner.get(audit.chain_of(each)) in _files_in(each)
    ]


def _files_in(run: TestRun) -> set[int]:
    cells = current_cells(run).values()
    origins = {each.origin for each in cells if each.source == Source.LOG and each.value}
    return {json.loads(origin)["log"] for origin in origins}
