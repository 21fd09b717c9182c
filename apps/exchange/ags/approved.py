"""A test as its journal froze it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from apps.journals.models import Document
from apps.projects.models import Project
from gost import METHODS
from gost.declaration import Method
from gost.findings import Level
from gost.outcome import Outcome, findings_at
from gost.properties import SOAKED
from gost.rows import Row, is_blank

Values = dict[str, Any]


@dataclass(frozen=True)
class Approved:
    journal: Document
    frozen: Mapping[str, Any]

    @property
    def run_id(self) -> int:
        return int(self.frozen["id"])

    @property
    def method(self) -> Method:
        return METHODS[self.frozen["manifest"]["method"]]

    @property
    def outcome(self) -> Outcome:
        outcome: Outcome = self.frozen["outcome"]["en"]
        return outcome

    @property
    def results(self) -> Values:
        return dict(self.outcome["results"])

    @property
    def fields(self) -> Values:
        return _entered(Row(self.method.fields, self.frozen["worksheet"]["fields"]))

    @cached_property
    def title(self) -> str:
        title = ", ".join(filter(None, [self.frozen["manifest"]["standard"], self.method.title.en]))
        qualifiers = "; ".join(filter(None, self._qualifiers()))
        return f"{title} ({qualifiers})" if qualifiers else title

    def _qualifiers(self) -> Iterator[str | None]:
        """What changes the meaning of the results, and is not itself among them."""
        fields = self.fields
        if fields.get("water_content_kind") == "hygroscopic":
            yield "hygroscopic"
        if self.outcome["properties"].keys() & set(SOAKED.values()):
            yield "soaked"
        if self.method.is_external:
            yield from (fields["source"], fields["test_standard"])

    @property
    def deviations(self) -> str:
        return " ".join(each["statement"] for each in findings_at(self.outcome, Level.DEVIATION))

    @property
    def status(self) -> str:
        return "Under revision" if self.journal.is_shaken or self.is_reopened else "Approved"

    @property
    def is_reopened(self) -> bool:
        return any(run.pk == self.run_id and not run.is_final for run in self.journal.runs.all())

    def rows(self, name: str) -> list[Values]:
        """A table's readings with what was computed from them, less blank and struck rows."""
        table, typed = self.method.table_named[name], self.frozen["worksheet"]["tables"].get(name)
        return [
            _entered(Row(table.fields, cells, table)) | {"position": str(position)} | computed
            for position, (cells, computed) in enumerate(
                zip(typed or [], self.listing(name), strict=False), 1
            )
            if not is_blank(table, cells) and "struck_out" not in cells
        ]

    def listing(self, name: str) -> list[Values]:
        return [dict(row) for row in self.outcome["tables"].get(name, [])]


def _entered(row: Row) -> Values:
    """With numbers spelled as results are, however they were typed."""
    numbers = {name: row.number(name) for name in row.fields}
    return {
        name: f"{number:f}" if isinstance(number, Decimal) else row.text(name) or row.flag(name)
        for name, number in numbers.items()
    }


def approved_in(project: Project) -> Iterator[Approved]:
    """The tests of journals that are issued, and neither superseded nor withdrawn."""
    journals = project.documents.journals().valid().filter(file__isnull=False).with_standing()
    seen = set()
    for journal in journals.defer(None).prefetch_related("runs").order_by("-pk").iterator(20):
        for frozen in journal.content["runs"]:
            if frozen["id"] not in seen:
                seen.add(frozen["id"])
                yield Approved(journal, frozen)
