"""Choosing a batch, its grid, its papers and its signing."""

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from apps.accounts.access import PageRequest, requires
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.batches import services
from apps.batches.blocks import Block, blocks_of, common_heading, has_short_head
from apps.batches.forms import GatheringForm
from apps.batches.lists import BatchSheetList
from apps.batches.models import MAX_RUNS, Batch, batch_methods
from apps.batches.paper import blank_sheet
from apps.batches.workbook import workbook_of
from apps.core.forms import refusals_shown_on
from apps.core.offline import works_offline
from apps.core.paging import count_of
from apps.equipment.standing import balances_in_use
from apps.journals.approvals import ticked_in
from apps.journals.forms import PasswordForm
from apps.projects.models import Project
from apps.testruns.models import OPEN, TestRun

_OFFERED = 200


def visible_batch(request: PageRequest, pk: int) -> Batch:
    return get_object_or_404(Batch.objects.visible_to(request.user), pk=pk)


@requires(Ability.INSPECT)
def batches(request: PageRequest) -> HttpResponse:
    listed = Batch.objects.visible_to(request.user).select_related("created_by")
    counted = listed.annotate(
        size=count_of(TestRun.objects.all(), "batches"),
        still_open=count_of(TestRun.objects.filter(status__in=OPEN), "batches"),
    )
    return BatchSheetList(request, counted).response("batches/batches.html")


@requires(Ability.WORK)
def choose(request: PageRequest) -> HttpResponse:
    form = GatheringForm(request.POST or None)
    if form.is_valid():
        with refusals_shown_on(form):
            return redirect(services.gather(list(form.cleaned_data["runs"]), by=request.user))
    methods = batch_methods()
    runs = TestRun.objects.visible_to(request.user).filter(status__in=OPEN, method__in=methods)
    asked = request.GET.get("project", "")
    asked = asked if asked.isascii() and asked.isdigit() and len(asked) < 18 else "0"
    with_work = Q(pk__in=runs.values("sample__working__project")) | Q(pk=asked)
    projects = Project.objects.filter(with_work).order_by("code")
    if project := next((each for each in projects if each.pk == int(asked)), None):
        runs = runs.filter(sample__working__project=project)
    counts = dict(runs.values_list("method").annotate(Count("pk")).order_by())
    tabs = [(method, counts[name]) for name, method in methods.items() if name in counts]
    method = request.GET.get("method", "")
    if method not in counts:
        method = tabs[0][0].name if tabs else ""
    offered = list(runs.filter(method=method).listed().order_by("sample", "pk")[:_OFFERED])
    ticked = request.POST.getlist("runs") or [str(run.pk) for run in offered[:MAX_RUNS]]
    context = {
        "form": form,
        "projects": projects,
        "project": project,
        "tabs": tabs,
        "method": method,
        "rows": [(run, str(run.pk) in ticked) for run in offered],
        "unlisted": counts.get(method, 0) - len(offered),
        "limit": MAX_RUNS,
    }
    return render(request, "batches/choose.html", context)


@requires(Ability.INSPECT)
@works_offline
def grid(request: PageRequest, pk: int) -> HttpResponse:
    batch = visible_batch(request, pk)
    runs, method = batch.runs_in_order(), batch.declared
    editable = [run for run in runs if run.is_open and request.user.can(Ability.WORK)]
    context = {
        "batch": batch,
        "method": method,
        "blocks": [Block(run) for run in editable],
        "heading": common_heading(method),
        "has_short_head": has_short_head(method),
        "has_one_table": sum(not (each.seldom or each.parent) for each in method.tables) == 1,
        "others": [run for run in runs if run not in editable],
        "files": attachments.attached_to(batch),
        "balances": balances_in_use(),
    }
    return render(request, "batches/batch.html", context)


@requires(Ability.WORK)
def revisions(request: PageRequest, pk: int) -> HttpResponse:
    """By the address at which each test is saved, so that the grid asks only after the changed."""
    runs = visible_batch(request, pk).runs.values("pk", "revision", "status")
    return JsonResponse({reverse("run-save", args=[run["pk"]]): run for run in runs})


@requires(Ability.INSPECT)
def paper(request: PageRequest, pk: int) -> HttpResponse:
    batch = visible_batch(request, pk)
    return blank_sheet(batch, blocks_of(batch, request.GET))


@requires(Ability.INSPECT)
def workbook(request: PageRequest, pk: int) -> HttpResponse:
    batch = visible_batch(request, pk)
    return workbook_of(batch, blocks_of(batch, request.GET), by=request.user)


@requires(Ability.WORK)
def sign(request: PageRequest, pk: int) -> HttpResponse:
    batch, person = visible_batch(request, pk), request.user
    form, ticked = PasswordForm(request.POST or None), ticked_in(request.POST)
    if form.is_valid():
        with refusals_shown_on(form):
            signer = form.signer(request)
            signed = services.sign(batch, signer, ticked)
            counts = {"signed": len(signed), "sent": sum(not run.is_open for run in signed)}
            message = _("Tests signed: %(signed)s. Sent for approval: %(sent)s.")
            messages.success(request, message % counts)
            return redirect(batch)
    candidates = services.candidates_in(batch, person)
    context = {
        "batch": batch,
        "form": form,
        "ready": [
            (each, each.run.pk in ticked or not form.is_bound)
            for each in candidates
            if not each.obstacle
        ],
        "all_ticked": not form.is_bound,
        "unready": [each for each in candidates if each.obstacle],
    }
    return render(request, "batches/sign.html", context)
