from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.api import ReadOnlyViewSet
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.core.api import A_FILE, UPLOADS, AnyAccept, validated
from apps.exchange.api import upload_in
from apps.exchange.models import SampleRequest
from apps.exchange.requests import services
from apps.projects.models import Project
from apps.testruns.serializers import ReasonSerializer


class RequestedWorkSerializer(serializers.ModelSerializer[SampleRequest]):
    class Meta:
        model = SampleRequest
        fields = ["id", "project", "note", "sent_at", "status", "reason", "delivery"]


class SentRegisterSerializer(serializers.Serializer[Any]):
    project = serializers.IntegerField()
    file = serializers.FileField()
    note = serializers.CharField(default="", allow_blank=True)


class SampleRequestViewSet(ReadOnlyViewSet[SampleRequest]):
    """Registers that clients have sent in. Importing one's file answers it."""

    queryset = SampleRequest.objects.all()
    serializer_class = RequestedWorkSerializer
    filterset_fields = ["project", "status"]
    parser_classes = UPLOADS
    writing = Ability.REQUEST

    @extend_schema(request=SentRegisterSerializer, responses={201: RequestedWorkSerializer})
    def create(self, request: Request) -> Response:
        given = validated(SentRegisterSerializer, request)
        project = get_object_or_404(Project.objects.visible_to(self.person), pk=given["project"])
        asked = services.send(project, upload_in(given), given["note"], by=self.person)
        return Response(self.get_serializer(asked).data, 201)

    @extend_schema(responses=A_FILE)
    @action(["GET"], detail=True, content_negotiation_class=AnyAccept)
    def register(self, request: Request, pk: int) -> HttpResponse:
        return attachments.download(self.get_object().register)

    @extend_schema(request=ReasonSerializer)
    @action(["POST"], detail=True, writing=Ability.WORK)
    def decline(self, request: Request, pk: int) -> Response:
        asked, given = self.get_object(), validated(ReasonSerializer, request)
        declined = services.decline(asked, given["reason"], by=self.person)
        return Response(self.get_serializer(declined).data)
