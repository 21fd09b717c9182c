"""Uploading a register, seeing what was understood, and taking it in."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import models
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from apps.accounts.access import PageRequest, requires
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.core import canonical, files
from apps.core.forms import refusals_shown_on
from apps.core.language import current_language
from apps.exchange import services
from apps.exchange.ags import importing as ags
from apps.exchange.forms import AnswersForm, TareKindForm, UploadForm
from apps.exchange.grid import TypedRows
from apps.exchange.services import Upload
from apps.projects.models import Project
from apps.samples import receiving
from apps.samples.forms import DeliveryForm
from apps.samples.models import Delivery
from registers import Register, Schema
from registers.samples import SAMPLES
from registers.tares import TARES

_PREVIEW_ROWS = 300


class _Preview:
    """An uploaded file, read with the answers that the page has sent so far."""

    def __init__(
        self,
        request: PageRequest,
        owner: models.Model,
        number: int,
        schema: Schema,
        source: models.Model,
    ) -> None:
        file = get_object_or_404(attachments.attached_to(owner), pk=number)
        self.request, self.schema = request, schema
        self.answers = AnswersForm(request.POST)
        self.upload = Upload(file.title, files.content_of(file), **self.answers.answers())
        self.register: Register | None = None
        with refusals_shown_on(self.answers):
            self.register = services.read(self.upload, schema, source)
        self.faults = services.faults_in(self.register) if self.register else []
        self.digest = canonical.digest(self.register and self.register.rows)

    @property
    def is_confirmed(self) -> bool:
        """The person pressed the button while looking at these very rows."""
        sent = self.request.POST
        return "confirm" in sent and sent.get("shown") == self.digest and not self.faults

    def page(self, template: str, form: forms.BaseForm, **context: Any) -> HttpResponse:
        skipped = self.register.skipped if self.register else []
        left_out = [each.message.in_(current_language()) for each in skipped]
        context |= {"preview": self, "form": form, "left_out": left_out, "limit": _PREVIEW_ROWS}
        return render(self.request, f"exchange/{template}.html", context)


def _project(request: PageRequest, pk: int) -> Project:
    return get_object_or_404(Project.objects.visible_to(request.user), pk=pk)


@requires(Ability.WORK)
def receive(request: PageRequest, pk: int) -> HttpResponse:
    project = _project(request, pk)
    typed = request.POST if "typed" in request.POST else None
    sent = request.POST if request.method == "POST" and not typed else None
    upload = UploadForm(sent, request.FILES or None)
    if upload.is_valid():
        with refusals_shown_on(upload):
            return redirect(
                "register-preview", pk, services.keep(project, upload.upload(), by=request.user).pk
            )
    form, grid = DeliveryForm(typed, instance=Delivery(project=project)), TypedRows(typed)
    if form.is_valid() and (register := grid.read()):
        with refusals_shown_on(form):
            planned = receiving.receive(
                form.instance, register.rows, register.lines, by=request.user
            )
            return _received(request, form.instance, planned)
    context = {"project": project, "upload": upload, "form": form, "grid": grid}
    return render(request, "exchange/receive.html", context)


@requires(Ability.WORK)
def preview_samples(request: PageRequest, pk: int, number: int) -> HttpResponse:
    project = _project(request, pk)
    preview = _Preview(request, project, number, SAMPLES, project.client)
    form = DeliveryForm(request.POST or None, instance=Delivery(project=project))
    if form.is_valid() and preview.is_confirmed:
        with refusals_shown_on(form):
            imported = services.import_samples(form.instance, preview.upload, by=request.user)
            return _received(request, form.instance, imported, len(imported.ordered))
    register = preview.register
    planned = (
        receiving.plan(form.instance, register.rows, register.lines)
        if register
        else receiving.Plan()
    )
    preview.faults += planned.faults
    site = register.site if register else None
    orders = ags.orders_in(project, site, planned)
    workings = [*(ags.new_workings(project, site) if site else []), *planned.new_workings]
    return preview.page(
        "samples",
        form,
        project=project,
        plan=planned,
        rows=planned.rows[:_PREVIEW_ROWS],
        new_workings=list(dict.fromkeys(each.name for each in workings)),
        orders=[each for each in orders if not each.obstacle],
        not_ordered=[each for each in orders if each.obstacle],
    )


def _received(
    request: PageRequest, delivery: Delivery, planned: receiving.Plan, ordered: int = 0
) -> HttpResponse:
    message = _("Samples registered: %(new)s.") % {"new": len(planned.new)}
    if known := planned.known:
        message += " " + _("Registered before, and left as they are: %(known)s.") % {
            "known": len(known)
        }
    if ordered:
        message += " " + _("Tests ordered from the schedule: %(count)s.") % {"count": ordered}
    messages.success(request, message)
    return redirect(delivery if planned.new else known[0].delivery or delivery.project)


@requires(Ability.WORK)
def upload_tares(request: PageRequest) -> HttpResponse:
    form = UploadForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        with refusals_shown_on(form):
            return redirect(
                "tares-preview",
                services.keep(request.laboratory, form.upload(), by=request.user).pk,
            )
    context = {
        "form": form,
        "title": _("Import tares"),
        "button": _("Preview"),
        "back": reverse("tares"),
    }
    return render(request, "core/edit.html", context)


@requires(Ability.WORK)
def preview_tares(request: PageRequest, number: int) -> HttpResponse:
    preview = _Preview(request, request.laboratory, number, TARES, request.laboratory)
    form = TareKindForm(request.POST or {"kind": "tin"})
    kind = form.cleaned_data["kind"] if form.is_valid() else "tin"
    preview.faults += services.tare_faults(preview.register, kind) if preview.register else []
    if form.is_valid() and preview.is_confirmed:
        with refusals_shown_on(form):
            changed = services.import_tares(preview.upload, kind, by=request.user)
            messages.success(request, _("Added or changed: %(count)s.") % {"count": changed})
            return redirect("tares")
    listed = services.tares_in(preview.register, kind) if preview.register else []
    return preview.page("tares", form, rows=listed[:_PREVIEW_ROWS], count=len(listed))
