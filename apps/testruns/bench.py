"""The worksheet page, and the requests that its grid makes."""

from typing import Any

from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

import gost
from apps.accounts.access import PageRequest, requires
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.core.api import answers_problems, parse_json
from apps.core.forms import refusals_shown_on
from apps.core.language import current_language
from apps.core.offline import works_offline
from apps.equipment.standing import balances_in_use
from apps.testruns import documents, recording
from apps.testruns.addresses import Address
from apps.testruns.circumstances import circumstances_of, in_the_light_of
from apps.testruns.entries import EntriesSerializer, EnvelopeSerializer, objections_in
from apps.testruns.forms import OutfitForm
from apps.testruns.layout import Layout
from apps.testruns.links import references
from apps.testruns.models import Source, TestRun
from apps.testruns.outcomes import outcome_of
from apps.testruns.outfit import choose, outfit_of
from apps.testruns.questions import questions_on
from apps.testruns.records import Records
from apps.testruns.screen import Summary, screen_state, sources_in
from apps.testruns.worksheets import current_cells, worksheet_of
from gost.circumstances import Circumstances, findings_on
from gost.findings import gravest_first


def visible_run(request: PageRequest, pk: int) -> TestRun:
    visible = TestRun.objects.visible_to(request.user)
    return get_object_or_404(
        visible.select_related("sample__working__project__client", "outcome"), pk=pk
    )


def sheet_context(run: TestRun, facts: Circumstances, *, editable: bool = False) -> dict[str, Any]:
    """What `testruns/run.html` needs."""
    language, cells, method = current_language(), current_cells(run), run.declared
    worksheet = worksheet_of(run, cells)
    outcome = outcome_of(run, worksheet, language)
    if not editable:  # a save answers with the readings' own findings, and must not drop these
        outcome = in_the_light_of(facts, outcome, method, language)
    offered = method.references.items() if editable else ()
    choices = {name: references.choices_for(run, each) for name, each in offered}
    takes_document = documents.cell_for(method) is not None
    return {
        "run": run,
        "layout": Layout(method, worksheet, outcome, language, editable=editable, choices=choices),
        "summary": Summary(method, outcome, language),
        "state": screen_state(run, cells, outcome, language),
        "sources": sources_in(facts, method),
        "takes_document": takes_document,
        "documents": attachments.attached_to(run) if takes_document else (),
    }


@requires(Ability.INSPECT)
@works_offline
def worksheet(request: PageRequest, pk: int) -> HttpResponse:
    run = visible_run(request, pk)
    if not (run.is_open and request.user.can(Ability.WORK)):
        return redirect("run-review", pk)
    context = _outfit_context(request, run)
    context |= sheet_context(run, context["facts"], editable=True)
    return render(request, "testruns/worksheet.html", context | {"balances": balances_in_use()})


@requires(Ability.WORK)
def choose_outfit(request: PageRequest, pk: int) -> HttpResponse:
    """The worksheet's card of instruments, which saves itself."""
    run, refusal = visible_run(request, pk), ""
    if request.method == "POST":
        form = OutfitForm(request.POST, method=run.declared, outfit=outfit_of(run, request.user))
        if form.is_valid():
            with refusals_shown_on(form):
                run = choose(run, form.outfit, by=request.user)
        refusal = " ".join(str(error) for errors in form.errors.values() for error in errors)
    context = _outfit_context(request, run) | {"run": run, "refusal": refusal}
    return render(request, "testruns/outfit_form.html", context)


def _outfit_context(request: PageRequest, run: TestRun) -> dict[str, Any]:
    records = Records(run, request.user)
    facts = circumstances_of(records)
    return {
        "facts": facts,
        "outfit_form": OutfitForm(method=run.declared, outfit=records.outfit),
        "outfit_findings": gravest_first(findings_on(facts, run.declared, current_language())),
    }


@requires(Ability.WORK)
@require_POST
@answers_problems
def save(request: PageRequest, pk: int) -> HttpResponse:
    """Save what can be saved, and answer with all that the screen must now show."""
    run = get_object_or_404(TestRun.objects.visible_to(request.user), pk=pk)
    body = parse_json(request)
    source = Source.PASTED if "pasted" in request.GET else Source.TYPED
    common = EnvelopeSerializer(data=body).opened_by(request.user)
    entries = EntriesSerializer(data=body).entries(source, **common)
    receipt = recording.record(run, entries, by=request.user)

    run, language = receipt.run, current_language()
    worksheet = worksheet_of(run, receipt.cells)
    if run.is_open:
        outcome = gost.calculate(worksheet, language)
    else:
        outcome = outcome_of(run, worksheet, language)
    since = body["since"] if isinstance(body.get("since"), int) else 0
    state = screen_state(run, receipt.cells, outcome, language, since)
    saved = [each.address for each in entries if each.address not in receipt.objections]
    questions = questions_on(run, worksheet, outcome, saved, language)
    return JsonResponse(state | {"objections": objections_in(receipt), "questions": questions})


@requires(Ability.INSPECT)
def history(request: PageRequest, pk: int, cell: str) -> HttpResponse:
    run, address, language = visible_run(request, pk), Address.parse(cell), current_language()
    try:
        field = address.declared_in(run.declared)
    except ValidationError as error:
        raise Http404 from error
    readings = recording.history_of(run, address).reverse()
    context = {
        "place": address.in_words(run.declared, worksheet_of(run), language),
        "readings": [(each, field.show(each.value, language)) for each in readings],
    }
    return render(request, "testruns/history.html", context)
