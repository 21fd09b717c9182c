"""Runs as the API shows and takes them."""

from typing import Any

from rest_framework import serializers

from apps.accounts.models import User
from apps.accounts.roles import Ability
from apps.audit.models import Attachment
from apps.core.api import RecordsField
from apps.core.language import current_language
from apps.equipment.models import Instrument, Room
from apps.methods.api import CalculationSerializer
from apps.samples.custody import MAX_SAMPLES
from apps.samples.models import Sample
from apps.testruns.circumstances import circumstances_of, in_the_light_of
from apps.testruns.models import HeldReading, Reading, Status, TestRun, TestSet
from apps.testruns.outcomes import fresh_outcome, outcome_of
from apps.testruns.records import Records
from gost import METHODS
from gost.outcome import Outcome, Values
from gost.worksheet import Worksheet

METHOD_NAMES = list(METHODS)
_CELL = ["id", "table", "row", "field", "value", "reason", "author", "source", "instrument", "line"]
_TIMES = ["recorded_at", "observed_at"]


class RunSerializer(serializers.ModelSerializer[TestRun]):
    """All that a client's account sees of a run."""

    project = serializers.IntegerField(source="sample.working.project_id", read_only=True)
    results = serializers.SerializerMethodField(
        help_text="Null while a worker has yet to store them; for a client, until approval."
    )

    class Meta:
        model = TestRun
        fields = [
            "id",
            "project",
            "sample",
            "method",
            "standard",
            "status",
            "ordered_at",
            "due_on",
            "results",
        ]

    def get_results(self, run: TestRun) -> Values | None:
        may_see = run.status == Status.APPROVED or self.context["request"].user.can(Ability.INSPECT)
        stored = fresh_outcome(run) if may_see else None
        return stored.results if stored else None


class RunDetailSerializer(RunSerializer):
    worksheet = serializers.SerializerMethodField()
    outcome = serializers.SerializerMethodField(help_text="Always of the current revision.")
    circumstances = serializers.SerializerMethodField(
        help_text="Its instruments, room, deadline and sources. Findings are in the outcome."
    )
    outcome_stored = serializers.SerializerMethodField(
        help_text="A worker has stored this outcome, so it can be signed."
    )

    class Meta(RunSerializer.Meta):
        fields = [
            *RunSerializer.Meta.fields,
            "status_reason",
            "assignee",
            "source_changed",
            "circumstances",
            "revision",
            "worksheet",
            "outcome",
            "outcome_stored",
        ]

    def to_representation(self, instance: TestRun) -> dict[str, Any]:
        records = Records(instance, self.context["request"].user)
        self._worksheet, self._facts = records.worksheet, circumstances_of(records)
        return super().to_representation(instance)

    def get_worksheet(self, run: TestRun) -> Worksheet:
        return self._worksheet

    def get_outcome(self, run: TestRun) -> Outcome:
        outcome = outcome_of(run, self._worksheet, current_language())
        return in_the_light_of(self._facts, outcome, run.declared, current_language())

    def get_circumstances(self, run: TestRun) -> dict[str, Any]:
        return dict(self._facts)

    def get_outcome_stored(self, run: TestRun) -> bool:
        return fresh_outcome(run) is not None


class AssignmentSerializer(serializers.Serializer[Any]):
    due_on = serializers.DateField(default=None, allow_null=True)
    assignee = serializers.PrimaryKeyRelatedField(
        queryset=User.objects.all(), default=None, allow_null=True
    )


class OrderManySerializer(AssignmentSerializer):
    samples = RecordsField(Sample, max_length=MAX_SAMPLES)
    test_set = serializers.PrimaryKeyRelatedField(queryset=TestSet.objects.all(), required=False)
    methods = serializers.ListField(child=serializers.ChoiceField(METHOD_NAMES), default=list)


class TestSetSerializer(serializers.ModelSerializer[TestSet]):
    methods = serializers.ListField(child=serializers.ChoiceField(METHOD_NAMES))

    class Meta:
        model = TestSet
        fields = ["id", "name", "methods"]


class OutfitSerializer(serializers.Serializer[Any]):
    instruments = serializers.DictField(
        child=serializers.PrimaryKeyRelatedField(queryset=Instrument.objects.all()),
        default=dict,
        help_text="By the names that the method gives them.",
    )
    room = serializers.PrimaryKeyRelatedField(
        queryset=Room.objects.all(), default=None, allow_null=True
    )


class OrderSerializer(AssignmentSerializer):
    sample = serializers.PrimaryKeyRelatedField(queryset=Sample.objects.all())
    method = serializers.ChoiceField(METHOD_NAMES)
    worksheet = serializers.DictField(required=False, help_text="Readings to begin with.")
    request_key = serializers.UUIDField(
        required=False, help_text="Sent again, it returns the same run."
    )


class WorksheetSerializer(CalculationSerializer):
    revision = serializers.IntegerField(
        default=None, help_text="The revision last seen. Needed to change or clear a cell."
    )
    reason = serializers.CharField(default="", allow_blank=True, help_text="For the corrections.")


class DocumentSerializer(serializers.ModelSerializer[Attachment]):
    file = serializers.FileField(write_only=True)

    class Meta:
        model = Attachment
        fields = ["id", "title", "size", "sha256", "file"]
        read_only_fields = ["title", "size", "sha256"]


class ReasonSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField()


class DecisionSerializer(ReasonSerializer):
    readings = serializers.ListField(child=serializers.IntegerField())
    accept = serializers.BooleanField()


class ReadingSerializer(serializers.ModelSerializer[Reading]):
    author: Any = serializers.SlugRelatedField(slug_field="username", read_only=True)

    class Meta:
        model = Reading
        fields = [*_CELL, *_TIMES, "revision", "replaces", "copied_from"]


class HeldReadingSerializer(serializers.ModelSerializer[HeldReading]):
    author: Any = serializers.SlugRelatedField(slug_field="username", read_only=True)

    class Meta:
        model = HeldReading
        fields = [*_CELL, *_TIMES, "decision"]
