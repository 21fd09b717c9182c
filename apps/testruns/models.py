import json
from typing import Any, Self

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import InternalQuerySet, User
from apps.core.models import AppendOnly
from apps.core.sorting import in_order_of
from apps.equipment.models import Instrument, Room
from apps.projects.models import OwnedQuerySet
from apps.samples.models import Sample
from apps.testruns.addresses import Address
from gost import METHODS
from gost.declaration import Method


class Status(models.TextChoices):
    PLANNED = "planned", _("planned")
    IN_PROGRESS = "in_progress", _("in progress")
    SUBMITTED = "submitted", _("awaiting approval")
    APPROVED = "approved", _("approved")
    RETURNED = "returned", _("returned")
    REOPENED = "reopened", _("reopened")
    CANCELLED = "cancelled", _("cancelled")


#: Readings may be entered.
OPEN = (Status.PLANNED, Status.IN_PROGRESS, Status.RETURNED, Status.REOPENED)
#: Nothing about the run changes, its outcome included.
FINAL = (Status.APPROVED, Status.CANCELLED)


class TestRunQuerySet(OwnedQuerySet["TestRun"]):
    client_lookup = "sample__working__project__client"

    def listed(self) -> Self:
        """With all that a row of a list shows."""
        related = self.select_related("sample__working__project", "outcome", "assignee")
        return related.defer("outcome__content")


class TestRun(models.Model):
    """One test of one sample by one method."""

    __test__ = False  # pytest collects classes by this prefix

    sample = models.ForeignKey(Sample, models.PROTECT, related_name="runs")
    method = models.CharField(max_length=50)
    #: With its edition, as it stood when the test was ordered.
    standard = models.CharField(max_length=100)
    status = models.CharField(max_length=20, choices=Status, default=Status.PLANNED, db_index=True)
    #: Why the run was last returned, reopened or cancelled.
    status_reason = models.TextField(blank=True)
    #: Rises with each save and each return. Outcomes and signatures name the one they are of.
    revision = models.PositiveIntegerField(default=0)
    #: Worksheet fields that the laboratory's settings filled in when the test was ordered.
    presets = models.JSONField(default=dict)
    ordered_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    ordered_at = models.DateTimeField(default=timezone.now)
    request_key = models.UUIDField(null=True, unique=True)
    due_on = models.DateField(null=True)
    assignee = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    room = models.ForeignKey(Room, models.PROTECT, null=True, related_name="+")
    #: Who last chose its instruments and room, and when; empty if they were only remembered.
    outfitted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    outfitted_at = models.DateTimeField(null=True, db_index=True)
    #: `gost.circumstances.Circumstances` as canonical JSON, frozen at approval.
    approved_circumstances = models.TextField(blank=True)
    #: When it was chosen to count over the sample's other tests. The latest choice holds.
    preferred_at = models.DateTimeField(null=True)
    #: It is signed, and a value that it copied has since changed. A worker keeps this true.
    source_changed = models.BooleanField(default=False, db_index=True)
    #: Its journal was withdrawn, and it has not been approved since.
    withdrawn = models.BooleanField(default=False)

    objects = TestRunQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["due_on", "id"], name="runs_by_due_date"),
            models.Index(in_order_of("status", Status.values), "id", name="runs_by_stage"),
        ]

    def __str__(self) -> str:
        return gettext("Test %(number)s") % {"number": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("run", args=[self.pk])

    @property
    def declared(self) -> Method:
        return METHODS[self.method]

    @property
    def is_open(self) -> bool:
        return self.status in OPEN

    @property
    def is_final(self) -> bool:
        return self.status in FINAL

    @property
    def was_approved(self) -> bool:
        """Whether a journal of it stands."""
        return bool(self.approved_circumstances) and not self.withdrawn

    @property
    def is_overdue(self) -> bool:
        return bool(self.due_on and not self.is_final and self.due_on < timezone.localdate())


class InstrumentUse(models.Model):
    run = models.ForeignKey(TestRun, models.PROTECT, related_name="instrument_uses")
    #: The name of one of the method's needs.
    need = models.CharField(max_length=50)
    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="uses")
    #: The run's specimen is in it now.
    holds = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["run", "need"], name="one_instrument_per_need"),
            models.UniqueConstraint(
                fields=["instrument"], condition=models.Q(holds=True), name="one_specimen_at_a_time"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.need} of run {self.run_id}"

    @property
    def specimen_row(self) -> int:
        return next(need.holds or 0 for need in self.run.declared.needs if need.name == self.need)


class TestSet(models.Model):
    """Methods that are often ordered together."""

    __test__ = False

    name = models.CharField(_("name of the set"), max_length=100, unique=True)
    methods = models.JSONField(default=list)

    objects = InternalQuerySet["TestSet"].as_manager()

    def __str__(self) -> str:
        return self.name

    @property
    def declared(self) -> list[Method]:
        return [METHODS[name] for name in self.methods]


class Source(models.TextChoices):
    TYPED = "typed", _("typed")
    PASTED = "pasted", _("pasted")
    BOARD = "board", _("oedometer board")
    STATION = "station", _("weighing station")
    BALANCE = "balance", _("sent by a balance")
    IMPORT = "import", _("imported from a file")
    LOG = "log", _("from a rig's log")
    API = "api", _("API")
    REGISTER = "register", _("copied from the register")
    LINKED = "linked", _("taken from another record")


#: No one typed these, so they give way to what is typed.
COPIED = (Source.REGISTER, Source.LINKED)


class CellValue(models.Model):
    """A value for one cell, with who gave it, when and how."""

    #: Empty, with row 0, for a field at the head of the worksheet.
    table = models.CharField(max_length=50, blank=True)
    row = models.PositiveIntegerField()
    field = models.CharField(max_length=50)
    #: As typed. Empty when a correction clears the cell.
    value = models.TextField(blank=True)
    reason = models.TextField(blank=True)
    #: Empty for a value taken from another record, which names its own authors.
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    source = models.CharField(max_length=20, choices=Source)
    recorded_at = models.DateTimeField(default=timezone.now)
    observed_at = models.DateTimeField(null=True)
    #: The balance that sent it.
    instrument = models.ForeignKey(
        Instrument, models.PROTECT, null=True, related_name="+", db_index=False
    )
    #: What the value was read from, when that held more than the number: `ST,+00045.37  g`.
    line = models.TextField(blank=True)
    #: Given by the sender, so that sending it again has no effect.
    request_key = models.UUIDField(null=True, db_index=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return str(self.address)

    @property
    def address(self) -> Address:
        return Address(self.table, self.row, self.field)


#: What readings are looked up by. A whole remark would not fit into PostgreSQL's index, and SQLite
#: would not use one whose bounds came as parameters.
VALUE_START = models.Func("value", template="substr(%(expressions)s, 1, 16)")


class Reading(CellValue, AppendOnly):
    run = models.ForeignKey(TestRun, models.PROTECT, related_name="readings")
    #: The run's revision that this reading made.
    revision = models.PositiveIntegerField()
    replaces = models.OneToOneField("self", models.PROTECT, null=True, related_name="+")
    #: For a copy: the record that it was made from, as canonical JSON.
    origin = models.TextField(blank=True)

    fingerprinted = (
        "id",
        "run_id",
        "revision",
        "table",
        "row",
        "field",
        "value",
        "replaces_id",
        "reason",
        "author_id",
        "source",
        "origin",
        "recorded_at",
        "observed_at",
        "instrument_id",
        "line",
    )

    class Meta:
        constraints = [
            # With one successor for each reading, a cell's history cannot fork.
            models.UniqueConstraint(
                fields=["run", "table", "row", "field"],
                condition=models.Q(replaces=None),
                name="one_first_reading_per_cell",
            )
        ]
        indexes = [models.Index(VALUE_START, "field", name="readings_by_value")]

    @property
    def copied_from(self) -> dict[str, Any]:
        origin: dict[str, Any] = json.loads(self.origin or "{}")
        return origin


class HeldReading(CellValue):
    """A reading that arrived for a locked run. It is no part of the run until it is accepted."""

    class Decision(models.TextChoices):
        PENDING = "pending"
        ACCEPTED = "accepted"
        DECLINED = "declined"

    run = models.ForeignKey(TestRun, models.PROTECT, related_name="held_readings")
    decision = models.CharField(max_length=20, choices=Decision, default=Decision.PENDING)


class StoredOutcome(models.Model):
    """What a worker computed from one revision of a run's readings."""

    run = models.OneToOneField(TestRun, models.PROTECT, primary_key=True, related_name="outcome")
    revision = models.PositiveIntegerField()
    calculation_version = models.PositiveIntegerField()
    #: The outcome in each language.
    content = models.JSONField()
    #: The results alone, for lists.
    results = models.JSONField()
    #: What it tells of its sample, and whether it does so with a deviation.
    properties = models.JSONField()
    has_deviations = models.BooleanField()
    computed_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"outcome of run {self.run_id}, revision {self.revision}"


class Change(models.Model):
    """Something happened to a run, and a worker has yet to carry it on to those that rest on it."""

    run = models.ForeignKey(TestRun, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"change of run {self.run_id}"
