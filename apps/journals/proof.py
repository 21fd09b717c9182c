"""The public check of a document. It tells no result and no client's name."""

import hashlib
import re
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from apps.accounts.access import public
from apps.accounts.middleware import enter_laboratory
from apps.core.api import UPLOADS, validated
from apps.core.throttling import MinuteRate, is_too_often
from apps.core.views import error_page
from apps.journals.models import Document, Standing


class PerAddress(MinuteRate):
    def allow_request(self, request: HttpRequest, view: object) -> bool:
        return not is_too_often("check", request.META.get("REMOTE_ADDR"), limit=60, seconds=60)


class CheckForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("The PDF that you hold"))


def document_with(code: str) -> Document:
    """The code may be typed in small letters, with the spaces that the document prints."""
    issued = Document.objects.with_standing().filter(file__isnull=False)
    return get_object_or_404(issued, code=re.sub(r"[^A-Z0-9]", "", code.upper()))


def likeness(document: Document, upload: "UploadedFile[bytes]") -> str:
    """`original`, `translation` or `different`. Nothing of the upload is opened or kept."""
    digest = hashlib.sha256()
    for chunk in upload.chunks():
        digest.update(chunk)
    if digest.hexdigest() == document.file.sha256:
        return "original"
    is_translation = (
        hasattr(document, "translation") and digest.hexdigest() == document.translation.sha256
    )
    return "translation" if is_translation else "different"


@public
def check(request: HttpRequest, code: str = "") -> HttpResponse:
    if not PerAddress().allow_request(request, None):
        return error_page(request, 429, "throttled", _("Too many checks. Try again in a minute."))
    typed = code or request.GET.get("code", "")[:100]
    try:
        document = document_with(typed)
    except Http404:
        return render(
            request, "journals/check.html", {"typed": typed}, status=404 if typed else 200
        )
    if not code:
        return redirect("check-document", document.code)
    form = CheckForm(request.POST or None, request.FILES or None)
    context = {
        "document": document,
        "issuer": enter_laboratory(),
        "form": form,
        "likeness": form.is_valid() and likeness(document, form.cleaned_data["file"]),
    }
    return render(request, "journals/check.html", context)


class CheckSerializer(serializers.Serializer[Any]):
    laboratory = serializers.CharField()
    kind = serializers.ChoiceField(Document.Kind.choices)
    number = serializers.CharField()
    issued_on = serializers.DateField()
    standing = serializers.ChoiceField(Standing.choices)
    replaced_by = serializers.ListField(child=serializers.CharField())
    rests_on_changed = serializers.BooleanField()
    file = serializers.CharField(allow_null=True, help_text="original, translation or different.")


class UploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()


class CheckView(APIView):
    authentication_classes = ()
    permission_classes = ()
    throttle_classes = (PerAddress,)
    parser_classes = UPLOADS

    @extend_schema(responses=CheckSerializer)
    def get(self, request: Request, code: str) -> Response:
        """Whether the document with this check code stands. It needs no token."""
        return Response(_facts(document_with(code)))

    @extend_schema(request=UploadSerializer, responses=CheckSerializer)
    def post(self, request: Request, code: str) -> Response:
        """The same, and whether a PDF is the one that was issued."""
        document, upload = document_with(code), validated(UploadSerializer, request)["file"]
        return Response(_facts(document) | {"file": likeness(document, upload)})


def _facts(document: Document) -> dict[str, Any]:
    laboratory = enter_laboratory()
    return {
        "laboratory": laboratory.name,
        "kind": document.kind,
        "number": document.number,
        "issued_on": timezone.localdate(document.created_at),
        "standing": document.standing,
        "replaced_by": [each.number for each in document.replaced_by.all()],
        "rests_on_changed": document.is_shaken,
        "file": None,
    }
