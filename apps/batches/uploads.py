"""Uploading a filled-in sheet, seeing what it would change, and taking it in."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from apps.accounts.access import PageRequest, requires
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.batches import importing
from apps.batches.forms import FileForm, ImportForm
from apps.batches.views import visible_batch
from apps.core import files
from apps.core.forms import refusals_shown_on
from apps.core.language import current_language
from apps.exchange.forms import AnswersForm
from apps.exchange.services import Upload


@requires(Ability.WORK)
def upload(request: PageRequest, pk: int) -> HttpResponse:
    batch = visible_batch(request, pk)
    form = FileForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        with refusals_shown_on(form):
            kept = importing.keep(batch, form.upload(), by=request.user)
            return redirect("batch-preview", pk, kept.pk)
    context = {
        "form": form,
        "about": batch,
        "title": _("Upload the filled-in sheet"),
        "button": _("Preview"),
        "back": batch.get_absolute_url(),
    }
    return render(request, "core/edit.html", context)


@requires(Ability.WORK)
def preview(request: PageRequest, pk: int, number: int) -> HttpResponse:
    batch, sent = visible_batch(request, pk), request.POST
    file = get_object_or_404(attachments.attached_to(batch), pk=number)
    answers, plan = AnswersForm(sent), None
    given = Upload(file.title, files.content_of(file), **answers.answers())
    with refusals_shown_on(answers):
        plan = importing.Plan(batch, given)
    form = ImportForm(sent or None, plan)
    if plan and "confirm" in sent and not plan.faults and form.is_valid():
        with refusals_shown_on(form):
            seen = sent.get("shown", "")
            importing.carry_out(plan, by=request.user, digest=seen, **form.cleaned_data)
            counts = {"count": len(plan.changes)}
            messages.success(request, _("Added or changed: %(count)s.") % counts)
            return redirect(batch)
    shown = ("schema", "register", "digest", "faults") if plan else ()
    context = {
        "batch": batch,
        "form": form,
        "preview": {name: getattr(plan, name) for name in shown}
        | {"upload": given, "answers": answers},
        "plan": plan,
        "left_out": plan.left_out if plan else [],
        "rows": _rows_of(plan) if plan else [],
    }
    return render(request, "batches/preview.html", context)


def _rows_of(plan: importing.Plan) -> list[dict[str, Any]]:
    """What replaces a reading comes first."""
    language = current_language()
    worksheets = {run: plan.worksheet_after(run) for run in plan.by_run}
    return [
        {
            "change": each,
            "place": each.address.in_words(each.run.declared, worksheets[each.run], language),
            "old": each.field.show(each.stored.value, language) if each.stored else "",
            "new": each.field.show(each.value, language),
        }
        for each in sorted(plan.changes, key=lambda each: (not each.clashes, not each.corrects))
    ]


@requires(Ability.INSPECT)
def kept_file(request: PageRequest, pk: int, number: int) -> HttpResponse:
    kept = attachments.attached_to(visible_batch(request, pk))
    return attachments.download(get_object_or_404(kept, pk=number))
