from typing import Any, cast

from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from apps.accounts.api import PersonSerializer, ReadOnlyViewSet, VisibleViewSet
from apps.accounts.models import User
from apps.accounts.roles import Ability
from apps.accounts.services import Signer, confirm_password
from apps.core.api import A_FILE, A_PDF, AnyAccept, accepted, validated
from apps.equipment.models import Instrument
from apps.journals import archives, files, issuing, services, tasks, withdrawing
from apps.journals.dossier import Dossier
from apps.journals.doubts import Doubt, doubts_about
from apps.journals.guards import Seen
from apps.journals.models import Document, Excusal, Signature, Standing
from apps.testruns.models import Status, TestRun
from apps.testruns.outcomes import wait_for_worker
from apps.testruns.records import Records
from apps.testruns.second_look import Cause, second_look


class DocumentSerializer(serializers.ModelSerializer[Document]):
    standing = serializers.ChoiceField(Standing.choices)
    rests_on_changed = serializers.BooleanField(source="is_shaken")
    withdrawn_because = serializers.CharField(source="withdrawal.reason", allow_null=True)
    issued = serializers.BooleanField(source="is_issued", help_text="Its PDF is ready.")
    issued_at = serializers.DateTimeField(source="file.issued_at", allow_null=True)
    sha256 = serializers.CharField(source="file.sha256", allow_null=True)
    pdf = serializers.SerializerMethodField()

    class Meta:
        model = Document
        ref_name = "IssuedDocument"
        fields = [
            "id",
            "kind",
            "number",
            "code",
            "language",
            "project",
            "runs",
            "standing",
            "replaces",
            "replaced_by",
            "rests_on_changed",
            "withdrawn_because",
            "issued",
            "issued_at",
            "sha256",
            "pdf",
        ]

    def get_pdf(self, document: Document) -> str | None:
        address = reverse("api:document-pdf", [document.pk], request=self.context["request"])
        return address if document.is_issued else None


def shown(document: Document, request: Request) -> dict[str, Any]:
    listed = Document.objects.listed().get(pk=document.pk)
    return dict(DocumentSerializer(listed, context={"request": request}).data)


def address_of(document: Document, request: Request) -> str:
    return reverse("api:document-detail", [document.pk], request=request)


class PasswordSerializer(serializers.Serializer[Any]):
    password = serializers.CharField(trim_whitespace=False, help_text="A token alone never signs.")
    one_time_code = serializers.CharField(
        required=False,
        allow_blank=True,
        max_length=10,
        help_text="If the laboratory requires it. A right one covers this token for five minutes.",
    )


def signer_in(given: dict[str, Any], request: Request) -> Signer:
    person, code = cast("User", request.user), given.get("one_time_code", "")
    return confirm_password(person, given["password"], request._request, code)


class WithdrawalSerializer(PasswordSerializer):
    reason = serializers.CharField()


class ProgressSerializer(serializers.Serializer[Any]):
    language = serializers.CharField()
    done = serializers.IntegerField()
    steps = serializers.IntegerField()


class JournalViewSet(ReadOnlyViewSet[Document]):
    """The documents that are journals of approved tests."""

    queryset = Document.objects.listed().journals()
    serializer_class = DocumentSerializer
    filterset_fields = ["project", "runs", "number", "kind"]

    @extend_schema(responses=A_PDF)
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        """The sealed PDF, byte for byte as it was issued."""
        return files.download(self.get_object())


class DocumentViewSet(JournalViewSet):
    """Journals and reports. A client's account sees them once they are issued."""

    queryset = Document.objects.listed()

    @extend_schema(responses=ProgressSerializer(many=True))
    @action(["GET"], detail=True, pagination_class=None, filterset_fields=[])
    def printing(self, request: Request, pk: int) -> Response:
        """How far each of its unfinished files has come."""
        jobs = self.get_object().jobs.order_by("pk")
        return Response(
            [{"language": job.language, "done": len(job.parts), "steps": job.steps} for job in jobs]
        )

    @extend_schema(responses=A_PDF)
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept, writing=Ability.VIEW)
    def translation(self, request: Request, pk: int) -> HttpResponse:
        """The copy in the other language, once it has been ordered and printed."""
        return files.download(self.get_object(), translated=True)

    @extend_schema(request=None, responses={202: None})
    @translation.mapping.post
    def order_translation(self, request: Request, pk: int) -> Response:
        tasks.order_translation(self.get_object())
        return accepted(None, reverse("api:document-printing", [pk], request=request))

    @extend_schema(responses=A_FILE)
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def zip(self, request: Request, pk: int) -> HttpResponseBase:
        """With the journals that it rests on, their signatures and a manifest of checksums."""
        return archives.archive_with_sources(self.get_object(), by=self.person)

    @extend_schema(request=WithdrawalSerializer)
    @action(["POST"], detail=True, writing=Ability.APPROVE)
    def withdraw(self, request: Request, pk: int) -> Response:
        document, given = self.get_object(), validated(WithdrawalSerializer, request)
        withdrawing.withdraw(document, given["reason"], signer_in(given, request))
        return Response(shown(document, request))


class SignatureSerializer(serializers.ModelSerializer[Signature]):
    reasons = serializers.DictField(source="reason_for", child=serializers.CharField())

    class Meta:
        model = Signature
        fields = ["id", "kind", "signer", "name", "position", "digest", "reasons", "signed_at"]


class ExcusalSerializer(serializers.ModelSerializer[Excusal]):
    class Meta:
        model = Excusal
        fields = ["id", "performer", "head", "reason", "digest", "recorded_at"]


class SigningStateSerializer(serializers.Serializer[Dossier]):
    status = serializers.ChoiceField(Status.choices, source="run.status")
    revision = serializers.IntegerField(source="run.revision")
    digest = serializers.CharField(help_text="Of the content that a signature is now made of.")
    signatures = SignatureSerializer(many=True, help_text="The performers', while they stand.")
    absences = ExcusalSerializer(many=True, source="excusals")
    yet_to_sign = PersonSerializer(many=True)
    deviations = serializers.ListField(
        child=serializers.CharField(), help_text="The codes that an approval gives reasons for."
    )
    approval = SignatureSerializer(allow_null=True)


class SeenContentSerializer(serializers.Serializer[Any]):
    revision = serializers.IntegerField(default=None, help_text="Refuse if the run has another.")
    digest = serializers.CharField(default=None, help_text="Refuse if the content has another.")


class SigningSerializer(PasswordSerializer, SeenContentSerializer):
    pass


class ReasonsSerializer(SeenContentSerializer):
    reasons = serializers.DictField(
        child=serializers.CharField(), default=dict, help_text="For each deviation, by its code."
    )


class ApprovalSerializer(PasswordSerializer, ReasonsSerializer):
    pass


class OneOfManySerializer(ReasonsSerializer):
    run = serializers.PrimaryKeyRelatedField(queryset=TestRun.objects.all())


class ApproveManySerializer(PasswordSerializer):
    runs = OneOfManySerializer(many=True, max_length=services.MAX_AT_ONCE)  # type: ignore[call-arg]


class AbsenceSerializer(SigningSerializer):
    performer = serializers.PrimaryKeyRelatedField(queryset=User.objects.all())
    reason = serializers.CharField()


class SecondLookSerializer(serializers.Serializer[Any]):
    cause = serializers.ChoiceField(Cause.choices)
    message = serializers.CharField()
    cells = serializers.ListField(child=serializers.CharField())
    other_run = serializers.IntegerField(
        source="other_run.pk", allow_null=True, help_text="The test with the same weighings."
    )


class RunSigningViewSet(VisibleViewSet[TestRun]):
    queryset = TestRun.objects.all()
    reading = Ability.INSPECT

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if self.action == "sign":  # here no transaction is open yet, to hold the worker up
            wait_for_worker(self.get_object())

    @extend_schema(responses=SigningStateSerializer)
    @action(["GET"], detail=True)
    def signatures(self, request: Request, pk: int) -> Response:
        """Who has signed the test as it now stands, and who has yet to."""
        return Response(SigningStateSerializer(Dossier(self.get_object())).data)

    @extend_schema(responses=SecondLookSerializer(many=True))
    @action(["GET"], detail=True, url_path="second-look", pagination_class=None)
    def second_look(self, request: Request, pk: int) -> Response:
        """Late entries, many corrections, and weighings that another sample has too."""
        notices = second_look(Records(self.get_object()), self.person)
        return Response(SecondLookSerializer(notices, many=True).data)

    @extend_schema(request=SigningSerializer, responses=SigningStateSerializer)
    @action(["POST"], detail=True)
    def sign(self, request: Request, pk: int) -> Response:
        """Sign as a performer. The last signature submits the test for approval."""
        run, given = self.get_object(), validated(SigningSerializer, request)
        run = services.sign(
            run, signer_in(given, request), Seen(given["revision"], given["digest"])
        )
        return Response(SigningStateSerializer(Dossier(run)).data)

    @extend_schema(request=AbsenceSerializer, responses=SigningStateSerializer)
    @action(["POST"], detail=True, writing=Ability.APPROVE)
    def absences(self, request: Request, pk: int) -> Response:
        """Record why a performer does not sign."""
        run, given = self.get_object(), validated(AbsenceSerializer, request)
        seen = Seen(given["revision"], given["digest"])
        run = services.excuse(
            run, given["performer"], given["reason"], signer_in(given, request), seen
        )
        return Response(SigningStateSerializer(Dossier(run)).data)

    @extend_schema(request=ApprovalSerializer, responses={201: DocumentSerializer})
    @action(["POST"], detail=True, writing=Ability.APPROVE)
    def approve(self, request: Request, pk: int) -> Response:
        """Approve the test. A worker then prints the journal that this returns."""
        run, given = self.get_object(), validated(ApprovalSerializer, request)
        seen = Seen(given["revision"], given["digest"])
        journal = services.approve(run, signer_in(given, request), given["reasons"], seen)
        location = {"Location": address_of(journal, request)}
        return Response(shown(journal, request), 201, headers=location)

    @extend_schema(
        request=ApproveManySerializer,
        responses={201: DocumentSerializer(many=True)},
        operation_id="test_runs_approve_many",
    )
    @action(
        ["POST"], detail=False, url_path="approve", writing=Ability.APPROVE, pagination_class=None
    )
    def approve_many(self, request: Request) -> Response:
        """Approve up to 100 tests, all or none. Each project's are bound into one journal."""
        given = validated(ApproveManySerializer, request)
        approvals = [
            services.Approval(each["run"], each["reasons"], Seen(each["revision"], each["digest"]))
            for each in given["runs"]
        ]
        journals = services.approve_many(approvals, signer_in(given, request))
        return Response([shown(each, request) for each in journals], 201)

    @extend_schema(responses=A_PDF)
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def draft(self, request: Request, pk: int) -> HttpResponse:
        """Its journal as it would be now: watermarked and unsealed."""
        return files.draft(issuing.draft_journal(self.get_object()))


class DoubtSerializer(serializers.Serializer[Any]):
    verification = serializers.IntegerField(source="failed.pk")
    failed_on = serializers.DateField(source="failed.verified_on")
    last_good_on = serializers.DateField(source="since", allow_null=True)
    runs = serializers.SerializerMethodField()
    journals = serializers.SerializerMethodField()

    def get_runs(self, doubt: Doubt) -> list[int]:
        return [run.pk for run in doubt.runs]

    def get_journals(self, doubt: Doubt) -> list[int]:
        return [journal.pk for journal in doubt.journals]


class InstrumentDoubtViewSet(VisibleViewSet[Instrument]):
    queryset = Instrument.objects.all()
    reading = Ability.INSPECT

    @extend_schema(responses=DoubtSerializer(many=True))
    @action(["GET"], detail=True, pagination_class=None)
    def affected(self, request: Request, pk: int) -> Response:
        """For each failed verification, every run and journal since the last good one."""
        return Response(
            DoubtSerializer(doubts_about(self.get_object(), self.person), many=True).data
        )
