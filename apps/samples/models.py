from datetime import date
from decimal import Decimal
from typing import Self

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import InternalQuerySet, User
from apps.audit.models import Attachment
from apps.core.models import AppendOnly
from apps.core.searching import FoldedField, found, refold
from apps.projects.models import OwnedQuerySet, Project, SoilUnit, Working

_NOT_NEGATIVE = [MinValueValidator(Decimal(0))]
_DAYS = [MinValueValidator(1), MaxValueValidator(3650)]


class Step(models.TextChoices):
    """What can happen to a sample."""

    SAMPLED = "sampled", _("sampled")
    PACKED = "packed", _("packed")
    SHIPPED = "shipped", _("shipped")
    RECEIVED = "received", _("received")
    STORED = "stored", _("put into storage")
    HANDED_OVER = "handed_over", _("handed over")
    SPLIT = "split", _("split")
    USED_UP = "used_up", _("used up")
    RETURNED = "returned", _("returned to the client")
    DISPOSED = "disposed", _("disposed of")


#: In the order in which they must come.
ARRIVAL = (Step.SAMPLED, Step.PACKED, Step.SHIPPED, Step.RECEIVED)
GONE = (Step.USED_UP, Step.RETURNED, Step.DISPOSED)


class Place(models.Model):
    """A shelf, box or chamber."""

    name = models.CharField(_("storage place"), max_length=100, unique=True)
    is_proper_store = models.BooleanField(
        _("is a proper store"),
        default=True,
        help_text=_("2–10 °C and 70–80 per cent humidity; below 0 °C for frozen samples."),
    )

    objects = InternalQuerySet["Place"].as_manager()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("place", args=[self.pk])


class StorageRules(models.Model):
    """Days from sampling to the start of a test: one row, which the head may edit."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1, editable=False)
    firm_monolith = models.PositiveIntegerField(
        _("monolith of rock, dry sand, or hard or semi-hard clayey soil"),
        validators=_DAYS,
        default=90,
    )
    monolith = models.PositiveIntegerField(_("any other monolith"), validators=_DAYS, default=45)
    without_store = models.PositiveIntegerField(
        _("monolith kept outside a proper store"), validators=_DAYS, default=15
    )
    natural_moisture = models.PositiveIntegerField(
        _("natural moisture in a disturbed sample"), validators=_DAYS, default=2
    )

    def __str__(self) -> str:
        return "storage rules"

    @classmethod
    def current(cls) -> "StorageRules":
        return cls._default_manager.first() or cls()


class DeliveryQuerySet(OwnedQuerySet["Delivery"]):
    client_lookup = "project__client"


class Delivery(models.Model):
    """Samples that arrived together, under one acceptance act."""

    number = models.CharField(max_length=50, unique=True, editable=False)
    project = models.ForeignKey(Project, models.PROTECT, related_name="deliveries")
    received_on = models.DateField(_("received on"), default=timezone.localdate)
    delivered_by = models.CharField(_("handed in by"), max_length=200, blank=True)
    received_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    #: Fixed at receipt: a sample never joins or leaves a delivery.
    sample_count = models.PositiveIntegerField(default=0, editable=False)
    #: The client's own file, if the samples came from one.
    register = models.ForeignKey(
        Attachment, models.PROTECT, null=True, blank=True, related_name="+"
    )

    objects = DeliveryQuerySet.as_manager()

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("delivery", args=[self.pk])

    def clean(self) -> None:
        if self.received_on and self.received_on > timezone.localdate():
            raise ValidationError({"received_on": gettext("This day has not come yet.")})


#: Where the words of a search for a sample are looked for.
SEARCHED = ("search_text", "working__search_text", "working__project__search_text")


class SampleQuerySet(OwnedQuerySet["Sample"]):
    client_lookup = "working__project__client"

    def listed(self) -> Self:
        """With all that a row of a list shows."""
        return self.select_related("working__project", "holder", "place")

    def search(self, query: str) -> Self:
        return found(self, query, SEARCHED)

    def locked(self) -> list["Sample"]:
        """Always in one order, so that two people moving the same shelf cannot deadlock."""
        return list(self.select_for_update(of=["self"], no_key=True).order_by("pk"))

    def follow_renaming(self) -> None:
        """Of the person or place that keeps them."""
        with transaction.atomic():
            samples = self.prefetch_related("holder", "place").locked()
            for sample in samples:
                refold(sample)
            self.bulk_update(samples, ["keeper_key"], batch_size=500)


class Sample(models.Model):
    class Kind(models.TextChoices):
        DISTURBED = "disturbed", _("disturbed")
        SEALED = "sealed", _("disturbed, sealed for natural moisture")
        MONOLITH = "monolith", _("monolith")

    class Acceptance(models.TextChoices):
        ACCEPTED = "accepted", _("accepted")
        RESERVED = "reserved", _("accepted with a reservation")
        DOWNGRADED = "downgraded", _("accepted as disturbed only")
        REFUSED = "refused", _("refused")

    number = models.CharField(_("laboratory number"), max_length=100, unique=True, editable=False)
    working = models.ForeignKey(
        Working, models.PROTECT, related_name="samples", verbose_name=_("working")
    )
    delivery = models.ForeignKey(
        Delivery, models.PROTECT, null=True, editable=False, related_name="samples"
    )
    parent = models.ForeignKey(
        "self", models.PROTECT, null=True, editable=False, related_name="parts"
    )
    unit = models.ForeignKey(
        SoilUnit, models.PROTECT, null=True, editable=False, related_name="samples"
    )

    # The label
    field_number = models.CharField(_("field number"), max_length=50, blank=True)
    depth_top = models.DecimalField(
        _("depth from, m"), max_digits=6, decimal_places=2, validators=_NOT_NEGATIVE
    )
    depth_bottom = models.DecimalField(
        _("depth to, m"),
        max_digits=6,
        decimal_places=2,
        validators=_NOT_NEGATIVE,
        null=True,
        blank=True,
    )
    layer_thickness = models.DecimalField(
        _("thickness of the layer, m"),
        max_digits=6,
        decimal_places=2,
        validators=_NOT_NEGATIVE,
        null=True,
        blank=True,
    )
    kind = models.CharField(
        _("kind of sample"), max_length=20, choices=Kind, default=Kind.DISTURBED
    )
    frozen = models.BooleanField(_("frozen"), default=False)
    firm = models.BooleanField(
        _("rock, dry sand, or hard or semi-hard clayey soil"),
        default=False,
        help_text=_("Such a monolith keeps longer."),
    )
    description = models.CharField(_("field name of the soil"), max_length=500, blank=True)
    sampler = models.CharField(_("sampled by"), max_length=200, blank=True)
    sampled_on = models.DateField(_("sampled on"), null=True, blank=True)

    # The receipt
    received_on = models.DateField(_("received on"), default=timezone.localdate)
    mass = models.DecimalField(
        _("mass, g"),
        max_digits=9,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal("0.01"))],
    )
    condition = models.CharField(_("condition on receipt"), max_length=500, blank=True)
    seal_broken = models.BooleanField(_("its seal is broken"), default=False)
    acceptance = models.CharField(
        _("decision"), max_length=20, choices=Acceptance, default=Acceptance.ACCEPTED
    )
    acceptance_note = models.CharField(
        _("reservation or reason"), max_length=1000, blank=True, help_text=_("Journals print it.")
    )

    # What the custody timeline comes to
    state = models.CharField(max_length=20, choices=Step, default=Step.RECEIVED, editable=False)
    holder = models.ForeignKey(User, models.PROTECT, null=True, editable=False, related_name="+")
    place = models.ForeignKey(
        Place, models.PROTECT, null=True, editable=False, related_name="samples"
    )
    test_by = models.DateField(null=True, editable=False)

    number_key = FoldedField("number", db_index=True)
    search_text = FoldedField("number", "field_number", "description")
    #: Orders lists by where it is: no index can hold a name from another table.
    keeper_key = FoldedField("holder", "place", null=True)
    request_key = models.UUIDField(null=True, blank=True, db_index=True)
    #: Its identity in the register that it came from, which later edits leave alone.
    register_key = models.CharField(max_length=64, blank=True, editable=False)

    objects = SampleQuerySet.as_manager()

    class Meta:
        verbose_name = _("sample")
        indexes = [
            models.Index(fields=["test_by", "id"], name="samples_by_deadline"),
            models.Index(fields=["description", "id"], name="samples_by_soil"),
            models.Index(fields=["keeper_key", "id"], name="samples_by_keeper"),
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("sample", args=[self.pk])

    def clean(self) -> None:
        errors = self._acceptance_errors()
        top, bottom = self.depth_top, self.depth_bottom
        if isinstance(top, Decimal) and isinstance(bottom, Decimal) and bottom < top:
            errors["depth_bottom"] = gettext("The bottom cannot lie above the top.")
        if self.sampled_on and self.received_on and self.received_on < self.sampled_on:
            errors["sampled_on"] = gettext("A sample cannot be taken after it was received.")
        if self.received_on and self.received_on > timezone.localdate():
            errors["received_on"] = gettext("This day has not come yet.")
        if errors:
            raise ValidationError(errors)

    def _acceptance_errors(self) -> dict[str, str]:
        decision, errors = self.acceptance, {}
        if decision != self.Acceptance.ACCEPTED and not self.acceptance_note.strip():
            errors["acceptance_note"] = gettext("Give the reason.")
        if decision == self.Acceptance.DOWNGRADED and self.kind == self.Kind.DISTURBED:
            errors["acceptance"] = gettext("This sample is a disturbed one already.")
        whole = self.accepted_kind != self.Kind.DISTURBED and decision != self.Acceptance.REFUSED
        if self.seal_broken and whole:
            message = gettext(
                "With its seal broken, it can only be accepted as disturbed, or refused."
            )
            errors["acceptance"] = message
        return errors

    @property
    def accepted_kind(self) -> str:
        """`kind` stays what the label says; this is what the sample may be tested as."""
        return self.Kind.DISTURBED if self.acceptance == self.Acceptance.DOWNGRADED else self.kind

    @property
    def depth(self) -> str:
        """With a decimal point; the `figure` filter spells it for the reader."""
        bottom = "" if self.depth_bottom is None else f"–{self.depth_bottom:.2f}"
        return f"{self.depth_top:.2f}{bottom}"

    @property
    def is_gone(self) -> bool:
        return self.state in GONE

    @property
    def whereabouts(self) -> str:
        elsewhere = self.get_state_display() if self.is_gone else gettext("at reception")
        return str(self.holder or self.place or elsewhere)

    @property
    def can_be_tested(self) -> bool:
        return not self.is_gone and self.acceptance != self.Acceptance.REFUSED

    @property
    def days_left(self) -> int | None:
        return (self.test_by - timezone.localdate()).days if self.test_by else None


class CustodyEvent(AppendOnly):
    sample = models.ForeignKey(Sample, models.PROTECT, related_name="custody")
    step = models.CharField(_("what happened"), max_length=20, choices=Step)
    at = models.DateTimeField()
    #: Only the day is known, and `at` is its start.
    day_only = models.BooleanField(default=False, editable=False)
    #: Who has the sample afterwards, or where it then lies.
    holder = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    place = models.ForeignKey(Place, models.PROTECT, null=True, blank=True, related_name="+")
    #: Those outside the laboratory, and places that are no shelf of its own.
    party = models.CharField(_("who, if outside the laboratory"), max_length=200, blank=True)
    where = models.CharField(_("where"), max_length=300, blank=True)
    condition = models.CharField(_("condition"), max_length=500, blank=True)
    note = models.CharField(_("note"), max_length=1000, blank=True)
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now, editable=False)

    fingerprinted = (
        "id",
        "sample_id",
        "step",
        "at",
        "day_only",
        "holder_id",
        "place_id",
        "party",
        "where",
        "condition",
        "note",
        "recorded_by_id",
        "recorded_at",
    )

    def __str__(self) -> str:
        return f"sample {self.sample_id} {self.step}"

    @property
    def day(self) -> date:
        return timezone.localdate(self.at)


class Exclusion(models.Model):
    """A person's reason for leaving a sample's value out of a unit's statistics.

    It holds only while the sample is in that unit.
    """

    unit = models.ForeignKey(SoilUnit, models.CASCADE, related_name="exclusions")
    sample = models.ForeignKey(Sample, models.PROTECT, related_name="+")
    #: One of `gost.design.characteristics`; empty for all of the sample's values.
    characteristic = models.CharField(max_length=50, blank=True)
    reason = models.TextField()
    excluded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    excluded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "sample", "characteristic"], name="one_exclusion_of_a_value"
            )
        ]

    def __str__(self) -> str:
        return f"of {self.characteristic or 'all values'} of sample {self.sample_id}"
