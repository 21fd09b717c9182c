from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

import registers
from apps.accounts.api import ReadOnlyViewSet, VisibleViewSet
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.core.api import A_FILE, A_PDF, UPLOADS, AnyAccept, validated
from apps.core.files import read_upload
from apps.core.language import current_language
from apps.equipment.models import Tare
from apps.exchange import services
from apps.exchange.ags import importing as ags
from apps.exchange.ags.serializers import OrderSerializer
from apps.exchange.services import Upload
from apps.samples import papers, receiving
from apps.samples.api import PART
from apps.samples.models import Delivery
from apps.samples.serializers import DeliverySerializer
from registers.limits import too_many_rows
from registers.samples import SAMPLES


class UploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    mapping = serializers.JSONField(default=dict, help_text="A meaning for each column's `key`.")
    sheet = serializers.CharField(default=None, help_text="`*` reads every sheet with a register.")
    encoding = serializers.CharField(default=None)
    day_first = serializers.BooleanField(default=None, allow_null=True)

    def validate_mapping(self, mapping: Any) -> Any:
        return serializers.DictField(child=serializers.CharField(allow_blank=True)).run_validation(
            mapping
        )


def upload_in(given: dict[str, Any], limit: int = registers.MAX_BYTES) -> Upload:
    """Takes the fields of an `UploadSerializer` out of what was given."""
    file = given.pop("file")
    asked = given.keys() & {"mapping", "sheet", "encoding", "day_first"}
    return Upload(file.name, read_upload(file, limit), **{name: given.pop(name) for name in asked})


class RegisterSerializer(DeliverySerializer, UploadSerializer):
    class Meta(DeliverySerializer.Meta):
        fields = [
            *DeliverySerializer.Meta.fields,
            "file",
            "mapping",
            "sheet",
            "encoding",
            "day_first",
        ]


class TypedDeliverySerializer(DeliverySerializer):
    rows = serializers.ListField(
        child=serializers.DictField(child=serializers.CharField(allow_blank=True, allow_null=True)),
        help_text="As `gruntlab import-samples --dry-run` prints them.",
    )

    class Meta(DeliverySerializer.Meta):
        fields = [*DeliverySerializer.Meta.fields, "rows"]

    def validate_rows(self, rows: list[dict[str, str | None]]) -> list[dict[str, str]]:
        if len(rows) > registers.MAX_ROWS:
            raise serializers.ValidationError(too_many_rows().cause.in_(current_language()))
        if unknown := {name for row in rows for name in row} - {
            each.name for each in SAMPLES.headings
        }:
            raise serializers.ValidationError(_("There is no such column: %s.") % min(unknown)[:80])
        return [{name: value or "" for name, value in row.items()} for row in rows]


class ReceivedSerializer(serializers.Serializer[Any]):
    delivery = DeliverySerializer(allow_null=True, help_text="Null when no sample was new.")
    registered = serializers.ListField(child=serializers.IntegerField())
    known = serializers.ListField(child=serializers.IntegerField(), help_text="Registered before.")
    ordered = serializers.ListField(
        child=serializers.IntegerField(), required=False, help_text="From an AGS4 file's schedule."
    )
    not_ordered = serializers.ListField(child=serializers.CharField(), required=False)


class ColumnSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    title = serializers.CharField()
    heading = serializers.CharField(help_text="Empty if the column is ignored.")


class PreviewSerializer(serializers.Serializer[Any]):
    sheets = serializers.ListField(child=serializers.CharField())
    columns = ColumnSerializer(many=True)
    rows = serializers.ListField(child=serializers.DictField())
    faults = serializers.ListField(child=serializers.CharField())
    schedule = OrderSerializer(many=True)


class DeliveryViewSet(ReadOnlyViewSet[Delivery]):
    """Samples that arrived together. All of a delivery's rows go in, or none."""

    queryset = Delivery.objects.all()
    serializer_class = DeliverySerializer
    filterset_fields = ["project"]

    @extend_schema(
        request=TypedDeliverySerializer,
        responses={201: ReceivedSerializer, 200: ReceivedSerializer},
    )
    def create(self, request: Request) -> Response:
        """Receive samples given as rows."""
        given = validated(TypedDeliverySerializer, request)
        register = services.faultless(registers.read_rows(given.pop("rows"), SAMPLES))
        delivery = Delivery(**given)
        return _received(
            delivery, receiving.receive(delivery, register.rows, register.lines, by=self.person)
        )

    @extend_schema(
        request=RegisterSerializer, responses={201: ReceivedSerializer, 200: ReceivedSerializer}
    )
    @action(["POST"], detail=False, url_path="import", url_name="import", parser_classes=UPLOADS)
    def import_register(self, request: Request) -> Response:
        """Receive the samples of a client's own file."""
        given = validated(RegisterSerializer, request)
        upload = upload_in(given)
        delivery = Delivery(**given)
        return _received(delivery, services.import_samples(delivery, upload, by=self.person))

    @extend_schema(request=RegisterSerializer, responses=PreviewSerializer)
    @action(["POST"], detail=False, parser_classes=UPLOADS, stores_nothing=True)
    def preview(self, request: Request) -> Response:
        """What `import/` would understand of a file. Nothing is stored."""
        given = validated(RegisterSerializer, request)
        register = services.read(upload_in(given), SAMPLES, given["project"].client)
        planned = receiving.plan(Delivery(**given), register.rows, register.lines)
        faults = [*services.faults_in(register), *planned.faults]
        found = {
            "faults": faults,
            "schedule": ags.orders_in(given["project"], register.site, planned),
        }
        return Response(PreviewSerializer(vars(register) | found).data)

    @extend_schema(responses=A_PDF, parameters=[PART])
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def act(self, request: Request, pk: int) -> HttpResponse:
        """The acceptance act."""
        return papers.act(self.get_object(), request.query_params.get("part"))

    @extend_schema(responses=A_FILE)
    @action(["GET"], detail=True, reading=Ability.INSPECT, content_negotiation_class=AnyAccept)
    def register(self, request: Request, pk: int) -> HttpResponse:
        """The client's file, as it was uploaded."""
        delivery = self.get_object()
        kept = attachments.attached_to(delivery.project)
        return attachments.download(get_object_or_404(kept, pk=delivery.register_id))


def _received(delivery: Delivery, planned: receiving.Plan) -> Response:
    received: dict[str, Any] = {
        "delivery": delivery if planned.new else None,
        "registered": [sample.pk for sample in planned.new],
        "known": [sample.pk for sample in planned.known],
    }
    if isinstance(planned, services.Imported) and (planned.ordered or planned.not_ordered):
        received["ordered"] = [run.pk for run in planned.ordered]
        received["not_ordered"] = planned.not_ordered
    return Response(ReceivedSerializer(received).data, 201 if planned.new else 200)


class TareUploadSerializer(UploadSerializer):
    kind = serializers.ChoiceField(
        Tare.Kind.choices, default="tin", help_text="For rows that name none."
    )


class ChangedSerializer(serializers.Serializer[Any]):
    changed = serializers.IntegerField()


class TareImportViewSet(VisibleViewSet[Tare]):
    queryset = Tare.objects.all()

    @extend_schema(request=TareUploadSerializer, responses=ChangedSerializer)
    @action(["POST"], detail=False, url_path="import", url_name="import", parser_classes=UPLOADS)
    def import_register(self, request: Request) -> Response:
        """Add or update the tares of a file, all or none."""
        given = validated(TareUploadSerializer, request)
        return Response(
            {"changed": services.import_tares(upload_in(given), given["kind"], by=self.person)}
        )
