from collections.abc import Sequence
from functools import cached_property

from apps.testruns.links.known import Known, known_now
from apps.testruns.models import Status, TestRun


class Sources:
    """The results that some runs may copy, each kind fetched once for them all."""

    def __init__(self, runs: Sequence[TestRun]) -> None:
        self._runs = runs

    @cached_property
    def known(self) -> dict[int, Known]:
        """By sample."""
        return known_now({run.sample for run in self._runs})

    @cached_property
    def max_dry_densities(self) -> dict[tuple[int, int], str]:
        """By project and approved compaction test."""
        approved = TestRun.objects.filter(
            sample__working__project__in={run.sample.working.project_id for run in self._runs},
            method="compaction",
            status=Status.APPROVED,
        )
        rows = approved.values_list("sample__working__project", "pk", "outcome__properties")
        return {(project, run): given.get("max_dry_density", "") for project, run, given in rows}
