"""From a filled-in file to readings: what it would change, and changing it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

import gost
from apps.accounts.models import User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.audit.models import Attachment
from apps.batches.columns import PLACE
from apps.batches.models import Batch
from apps.batches.reading import History, Reader, are_alike
from apps.core import canonical
from apps.core.errors import RefusedError
from apps.core.language import current_language
from apps.core.texts import checked_reason
from apps.core.throttling import is_too_often
from apps.exchange import services as exchange
from apps.exchange.services import Upload
from apps.testruns import recording
from apps.testruns.addresses import Address
from apps.testruns.models import Source, TestRun
from apps.testruns.questions import questions_on
from apps.testruns.services import wrong_status
from apps.testruns.worksheets import Current, worksheet_of
from gost.fields import Field, Number
from gost.worksheet import Worksheet
from registers.results import place

MAX_MEGABYTES = 5
MAX_BYTES = MAX_MEGABYTES * 1024**2
MAX_FILES_AN_HOUR = 120
_GROUPED = re.compile(r"[1-9]\d{0,2},\d{3}")


@dataclass(frozen=True)
class Change:
    run: TestRun
    address: Address
    value: str
    #: Of the file.
    line: int
    #: The reading that it replaces.
    stored: Current | None
    #: The cell has changed since the file was downloaded.
    clashes: bool

    @property
    def field(self) -> Field:
        return self.address.declared_in(self.run.declared)

    @property
    def corrects(self) -> bool:
        return self.stored is not None and self.stored.source != Source.LINKED

    @property
    def is_row_number(self) -> bool:
        table = self.run.declared.table_named.get(self.address.table)
        return table is not None and table.key == self.address.field


@dataclass(frozen=True)
class _Given:
    address: Address
    value: str
    line: int
    #: The run's, when the file was downloaded.
    revision: int


class Plan:
    """What a file would change. A blank cell changes nothing."""

    def __init__(self, batch: Batch, upload: Upload) -> None:
        reader = Reader(batch)
        self.batch, self.upload, self.schema = batch, upload, reader.schema
        self._histories = reader.histories
        mapped = replace(upload, mapping={**reader.meanings, **upload.mapping})
        self.register = exchange.read(mapped, self.schema, None)
        self.faults = exchange.faults_in(self.register)
        given: dict[str, list[_Given]] = defaultdict(list)
        for row, line in zip(self.register.rows, self.register.lines, strict=True):
            given[str(row["test"])] += (
                _Given(Address.parse(cell), value, line, int(row["revision"] or 0))
                for cell, value in row.items()
                if value and cell not in PLACE
            )
        self.changes = [
            change
            for test, history in self._histories.items()
            for change in self._changes_to(history, given[test])
        ]
        self.faults += _doubtful_commas(self.changes)

    @property
    def digest(self) -> str:
        return canonical.digest(
            [[each.run.pk, str(each.address), each.value, each.stored] for each in self.changes]
        )

    @property
    def corrections(self) -> int:
        return sum(each.corrects for each in self.changes)

    @property
    def additions(self) -> int:
        return len(self.changes) - self.corrections

    @property
    def clashes(self) -> int:
        return sum(each.clashes for each in self.changes)

    @property
    def left_out(self) -> list[str]:
        unread = _("Column %(letter)s, “%(title)s”, is left out: its values are not read.")
        columns = (each for each in self.register.columns if each.examples and not each.heading)
        return [
            *(unread % {"letter": each.letter, "title": each.title} for each in columns),
            *(each.message.in_(current_language()) for each in self.register.skipped),
        ]

    @cached_property
    def by_run(self) -> dict[TestRun, list[Change]]:
        return {run: list(own) for run, own in groupby(self.changes, lambda each: each.run)}

    def worksheet_after(self, run: TestRun) -> Worksheet:
        cells = dict(self._histories[str(run.pk)].cells(run.revision))
        for each in self.by_run[run]:
            cells[each.address] = Current(0, each.value, 0, None, Source.IMPORT, "")
        return worksheet_of(run, cells)

    @property
    def questions(self) -> list[str]:
        """Those that the grid would ask of the same values."""
        language, asked = current_language(), []
        for run, changes in self.by_run.items():
            worksheet, lines = self.worksheet_after(run), {e.address: e.line for e in changes}
            outcome = gost.calculate(worksheet, language)
            for each in questions_on(run, worksheet, outcome, lines, language):
                asked.append(_at(lines.get(Address.parse(each["cell"])), each["question"]))
        return asked

    def _changes_to(self, history: History, given: list[_Given]) -> list[Change]:
        run = history.run
        changes = list(_differences(history, self._once_each(run, given)))
        changes = _without_idle_numbers(changes, given)
        if changes and not run.is_open:
            self.faults.append(_at(changes[0].line, f"{run.sample}. {wrong_status(run)}"))
        taken = _("Someone else has used this row since the download. Download the sheet again.")
        self.faults += [
            _at(each.line, taken) for each in changes if each.clashes and each.is_row_number
        ]
        return changes

    def _once_each(self, run: TestRun, given: list[_Given]) -> list[_Given]:
        """A field of the worksheet's head may be repeated in each of the test's rows."""
        firsts: dict[Address, _Given] = {}
        for each in given:
            first, field = (
                firsts.setdefault(each.address, each),
                each.address.declared_in(run.declared),
            )
            if not are_alike(field, first.value, each.value):
                message = _("%(field)s: line %(line)s gives this test another value. Keep one.")
                named = {"field": field.label.in_(current_language()), "line": first.line}
                self.faults.append(_at(each.line, message % named))
        return list(firsts.values())


def _differences(history: History, given: list[_Given]) -> Iterator[Change]:
    """A value left as it was downloaded is no change, whatever the cell holds now."""
    run = history.run
    for each in given:
        field = each.address.declared_in(run.declared)
        held = (history.value(each.address, at) for at in (run.revision, each.revision))
        if not any(are_alike(field, each.value, value) for value in held):
            stored = history.cells(run.revision).get(each.address)
            clashes = stored is not None and stored.revision > each.revision
            yield Change(run, each.address, each.value, each.line, stored, clashes)


def _without_idle_numbers(changes: list[Change], given: list[_Given]) -> list[Change]:
    """The form numbers its points and sieves. A number is stored with its row's first reading."""
    if not changes:
        return []
    tables = changes[0].run.declared.table_named
    rows = {each.address[:2] for each in changes if not each.is_row_number}
    parents = {
        (table.parent, each.value)
        for each in given
        if each.address[:2] in rows
        and (table := tables.get(each.address.table))
        and table.key == each.address.field
    }
    return [
        each
        for each in changes
        if each.address[:2] in rows
        or (each.address.table, each.value) in parents
        or (each.stored and each.stored.value and not each.clashes)
    ]


def _doubtful_commas(changes: list[Change]) -> Iterator[str]:
    """Among numbers with decimal points, 4,215 may as well be 4215."""
    numbers = [
        each for each in changes if isinstance(each.field, Number) and not each.is_row_number
    ]
    if any("." in each.value for each in numbers):
        message = _(
            "“%(typed)s” may be thousands or a fraction, for other numbers have a decimal point. "
            "Type it without the comma."
        )
        for each in numbers:
            if _GROUPED.fullmatch(each.value):
                yield _at(each.line, message % {"typed": each.value})


def _at(line: int | None, cause: str) -> str:
    return f"{place('', line).in_(current_language())}: {cause}" if line else cause


def keep(batch: Batch, upload: Upload, *, by: User) -> Attachment:
    by.require(Ability.WORK)
    if is_too_often("batch file", by.pk, limit=MAX_FILES_AN_HOUR, seconds=3600):
        message = _("At most %(limit)s files can be uploaded in an hour.")
        raise RefusedError("too_often", message % {"limit": MAX_FILES_AN_HOUR})
    return exchange.keep(batch, upload, by=by)


@transaction.atomic
def carry_out(
    plan: Plan, *, by: User, reason: str = "", overwrite: bool = False, digest: str | None = None
) -> None:
    """All or none. `digest` is that of the preview, if the person saw one."""
    by.require(Ability.WORK)
    if plan.faults:
        raise ValidationError(plan.faults)
    if not plan.changes:
        return
    if digest not in (None, plan.digest):
        raise RefusedError(
            "changed", _("The tests have changed since the preview. Check it again.")
        )
    if plan.clashes and not overwrite:
        message = _(
            "Some cells have changed since the file was downloaded. Confirm that the file's "
            "values replace them, or clear those cells in the file."
        )
        raise RefusedError("conflict", message)
    reason = checked_reason(reason) if plan.corrections else ""
    file = exchange.keep(plan.batch, plan.upload, by=by)
    revisions = {
        str(run.pk): _record(run, plan.by_run[run], reason, by).revision
        for run in sorted(plan.by_run, key=lambda run: run.pk)
    }
    audit.record(plan.batch, "imported", by=by, file=file.sha256, revisions=revisions)


def _record(run: TestRun, changes: list[Change], reason: str, by: User) -> TestRun:
    entries = [
        recording.Entry(
            each.address,
            each.value,
            each.stored.reading if each.stored else None,
            reason if each.corrects else "",
            source=Source.IMPORT,
        )
        for each in changes
    ]
    receipt = recording.record(run, entries, by=by, all_or_none=True)
    if receipt.objections and not receipt.run.is_open:
        raise wrong_status(receipt.run)
    if receipt.objections:
        lines = {each.address: each.line for each in changes}
        objections = receipt.objections.items()
        raise ValidationError([_at(lines[address], each.message) for address, each in objections])
    return receipt.run
