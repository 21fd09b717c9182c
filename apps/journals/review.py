"""The page on which a run is checked, signed and approved."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from apps.accounts.access import PageRequest, requires
from apps.accounts.editing import form_page
from apps.accounts.roles import Ability
from apps.core.forms import refusals_shown_on
from apps.core.language import current_language
from apps.journals import files, guards, issuing, services
from apps.journals.dossier import Dossier
from apps.journals.doubts import flags_on
from apps.journals.forms import ApprovalForm, ExcusalForm, SigningForm
from apps.testruns import late_readings, trail
from apps.testruns.bench import sheet_context, visible_run
from apps.testruns.corrections import corrections_of, in_words
from apps.testruns.models import Status
from apps.testruns.outcomes import wait_for_worker
from apps.testruns.second_look import second_look


@requires(Ability.INSPECT)
def review(request: PageRequest, pk: int) -> HttpResponse:
    dossier = Dossier(visible_run(request, pk))
    run, person = dossier.run, request.user
    sent = request.POST or None
    if sent:
        approving = "approve" in sent
    else:
        approving = run.status == Status.SUBMITTED and not dossier.awaits(person)
    form = ApprovalForm(sent, dossier=dossier) if approving else SigningForm(sent)
    if form.is_valid():
        with refusals_shown_on(form):
            return _sign(request, dossier, form)

    if approving:
        offered, guard = person.can(Ability.APPROVE), guards.can_approve
    else:
        offered, guard = person.can(Ability.WORK) and dossier.awaits(person), guards.can_sign
    offered = offered and not run.is_final and run.status != Status.PLANNED
    obstacle = guards.obstacle(guard, dossier, person) if offered else None
    corrections = in_words(
        corrections_of(dossier.records), run.declared, dossier.worksheet, current_language()
    )
    context: dict[str, Any] = {
        "dossier": dossier,
        # A refused form is shown again whatever the cause, so that typed reasons are kept.
        "form": form if form.is_bound or (offered and not obstacle) else None,
        "approving": approving,
        "obstacle": obstacle,
        "corrections": corrections,
        "notices": second_look(dossier.records, person),
        "late": late_readings.pending(run).count(),
        "journals": run.journals.visible_to(person).listed().order_by("pk"),
        "flags": flags_on(dossier),
        "trail": trail.steps_of(run),
    }
    return render(
        request, "journals/review.html", sheet_context(run, dossier.circumstances) | context
    )


@requires(Ability.APPROVE)
def excuse(request: PageRequest, pk: int) -> HttpResponse:
    dossier = Dossier(visible_run(request, pk))
    initial = {"performer": request.GET.get("performer")}
    form = ExcusalForm(request.POST or None, dossier=dossier, initial=initial)

    def act() -> None:
        given = form.cleaned_data
        signer = form.signer(request)
        services.excuse(dossier.run, given["performer"], given["reason"], signer, form.seen)

    back = reverse("run-review", args=[pk])
    return form_page(request, form, act, title=_("Record an absence"), about=dossier.run, back=back)


@requires(Ability.INSPECT)
def draft(request: PageRequest, pk: int) -> HttpResponse:
    return files.draft(issuing.draft_journal(visible_run(request, pk)))


def _sign(request: PageRequest, dossier: Dossier, form: SigningForm) -> HttpResponse:
    signer = form.signer(request)
    if isinstance(form, ApprovalForm):
        return redirect(services.approve(dossier.run, signer, form.reasons, form.seen))
    wait_for_worker(dossier.run)
    run = services.sign(dossier.run, signer, form.seen)
    if run.status == Status.SUBMITTED:
        messages.success(request, _("Signed, and sent for approval."))
    else:
        messages.success(request, _("Signed. The other performers have yet to sign."))
    return redirect("run-review", run.pk)
