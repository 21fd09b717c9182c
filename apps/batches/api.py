from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.api import ReadOnlyViewSet
from apps.accounts.roles import Ability
from apps.batches import importing, services
from apps.batches.blocks import blocks_of
from apps.batches.models import MAX_RUNS, Batch
from apps.batches.paper import blank_sheet
from apps.batches.workbook import workbook_of
from apps.core.api import A_FILE, A_PDF, UPLOADS, AnyAccept, validated
from apps.exchange.api import ColumnSerializer, UploadSerializer, upload_in
from apps.journals.api import PasswordSerializer, signer_in
from apps.testruns.models import Status, TestRun

_IN_FULL = OpenApiParameter("in_full", bool, description="With the seldom-used fields and tables.")


class BatchSerializer(serializers.ModelSerializer[Batch]):
    runs = serializers.PrimaryKeyRelatedField(
        many=True,
        queryset=TestRun.objects.all(),
        pk_field=serializers.IntegerField(min_value=0, max_value=2**62),
        help_text=f"Up to {MAX_RUNS} open tests by one method.",
    )

    class Meta:
        model = Batch
        fields = ["id", "method", "runs", "created_by", "created_at"]
        read_only_fields = ["method", "created_by", "created_at"]


class CandidateSerializer(serializers.Serializer[services.Candidate]):
    run = serializers.IntegerField(source="run.pk")
    status = serializers.ChoiceField(Status.choices, source="run.status")
    digest = serializers.CharField(source="dossier.digest")
    obstacle = serializers.CharField(allow_null=True, help_text="Why you cannot sign it now.")


class SeenRunSerializer(serializers.Serializer[Any]):
    run = serializers.IntegerField(min_value=0, max_value=2**62)
    digest = serializers.CharField(help_text="Refuse if the content has another.")


class BatchSigningSerializer(PasswordSerializer):
    runs = SeenRunSerializer(many=True, max_length=MAX_RUNS)  # type: ignore[call-arg]


class FilledSheetSerializer(UploadSerializer):
    day_first = None  # type: ignore[assignment]


class SheetImportSerializer(FilledSheetSerializer):
    reason = serializers.CharField(default="", allow_blank=True, help_text="For the corrections.")
    overwrite = serializers.BooleanField(
        default=False, help_text="Replace cells that have changed since the download."
    )
    digest = serializers.CharField(default=None, help_text="Refuse if the preview has another.")


class CellChangeSerializer(serializers.Serializer[importing.Change]):
    line = serializers.IntegerField()
    run = serializers.IntegerField(source="run.pk")
    cell = serializers.CharField(source="address")
    stored = serializers.CharField(source="stored.value", allow_null=True)
    value = serializers.CharField()
    corrects = serializers.BooleanField(help_text="It needs a reason.")
    clashes = serializers.BooleanField(help_text="The cell has changed since the download.")


class SheetPlanSerializer(serializers.Serializer[importing.Plan]):
    digest = serializers.CharField()
    columns = ColumnSerializer(many=True, source="register.columns")
    changes = CellChangeSerializer(many=True)
    faults = serializers.ListField(child=serializers.CharField())
    questions = serializers.ListField(child=serializers.CharField())
    left_out = serializers.ListField(child=serializers.CharField())


class BatchViewSet(ReadOnlyViewSet[Batch]):
    """Tests by one method that are worked together. Readings are saved to each test itself."""

    queryset = Batch.objects.prefetch_related("runs")
    serializer_class = BatchSerializer
    filterset_fields = ["method", "runs"]
    reading = Ability.INSPECT

    def create(self, request: Request) -> Response:
        """The same tests given again are the same batch."""
        batch = services.gather(validated(BatchSerializer, request)["runs"], by=self.person)
        return Response(BatchSerializer(batch).data, 201)

    @extend_schema(responses=CandidateSerializer(many=True))
    @action(["GET"], detail=True, pagination_class=None, filterset_fields=[])
    def signatures(self, request: Request, pk: int) -> Response:
        """Which of its tests you can sign, and why not the others."""
        candidates = services.candidates_in(self.get_object(), self.person)
        return Response(CandidateSerializer(candidates, many=True).data)  # type: ignore[arg-type]

    @extend_schema(request=BatchSigningSerializer, responses=CandidateSerializer(many=True))
    @action(["POST"], detail=True, pagination_class=None, filterset_fields=[])
    def sign(self, request: Request, pk: int) -> Response:
        """Sign these tests as a performer, all or none."""
        batch, given = self.get_object(), validated(BatchSigningSerializer, request)
        digests = {each["run"]: each["digest"] for each in given["runs"]}
        services.sign(batch, signer_in(given, request), digests)
        return self.signatures(request, pk)

    @extend_schema(responses=A_PDF, parameters=[_IN_FULL])
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        """The sheet to fill in by hand."""
        batch = self.get_object()
        return blank_sheet(batch, blocks_of(batch, request.query_params))

    @extend_schema(responses=A_FILE, parameters=[_IN_FULL])
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def xlsx(self, request: Request, pk: int) -> HttpResponse:
        """The sheet to fill in and upload."""
        batch = self.get_object()
        return workbook_of(batch, blocks_of(batch, request.query_params), by=self.person)

    @extend_schema(request=FilledSheetSerializer, responses=SheetPlanSerializer)
    @action(["POST"], detail=True, parser_classes=UPLOADS, stores_nothing=True)
    def preview(self, request: Request, pk: int) -> Response:
        """What a filled-in sheet would change. Nothing is stored."""
        batch, given = self.get_object(), validated(FilledSheetSerializer, request)
        return Response(
            SheetPlanSerializer(importing.Plan(batch, upload_in(given, importing.MAX_BYTES))).data
        )

    @extend_schema(request=SheetImportSerializer, responses=SheetPlanSerializer)
    @action(["POST"], detail=True, url_path="import", parser_classes=UPLOADS)
    def import_(self, request: Request, pk: int) -> Response:
        """Store a filled-in sheet's readings, all or none, and answer with what was changed."""
        batch, given = self.get_object(), validated(SheetImportSerializer, request)
        plan = importing.Plan(batch, upload_in(given, importing.MAX_BYTES))
        importing.keep(batch, plan.upload, by=self.person)
        importing.carry_out(plan, by=self.person, **given)
        return Response(SheetPlanSerializer(plan).data)
