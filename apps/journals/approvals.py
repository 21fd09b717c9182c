"""The head's queue: many runs reviewed on one page, and approved with one password."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from apps.accounts.access import PageRequest, requires
from apps.accounts.roles import Ability
from apps.core.forms import ReasonField, refusals_shown_on
from apps.core.language import current_language
from apps.core.paging import page_of
from apps.journals import guards, services
from apps.journals.dossier import Dossier, dossiers_of
from apps.journals.forms import PasswordForm
from apps.projects.models import Project
from apps.testruns.corrections import corrections_of
from apps.testruns.models import Status, TestRun
from apps.testruns.screen import Summary
from apps.testruns.second_look import Notice, second_look_at_each
from gost.findings import Finding


@dataclass
class Entry:
    dossier: Dossier
    obstacle: str | None
    notices: list[Notice]

    @property
    def run(self) -> TestRun:
        return self.dossier.run

    @property
    def summary(self) -> Summary:
        return Summary(self.run.declared, self.dossier.outcome, current_language())

    @property
    def corrections(self) -> int:
        return len(corrections_of(self.dossier.records))

    @property
    def causes(self) -> list[str]:
        return list(dict.fromkeys(str(notice.cause.label) for notice in self.notices))

    @property
    def is_plain(self) -> bool:
        return not self.dossier.deviations and not self.notices


class QueueForm(PasswordForm):
    """A ticked run is sent as its id and the digest of the content that the head saw."""

    def __init__(self, data: Any, entries: list[Entry]) -> None:
        super().__init__(data)
        self.entries = entries
        self.ticked = ticked_in(data) if data else {}
        for entry in entries:
            for code in entry.dossier.deviations:
                self.fields[_field(entry, code)] = ReasonField(
                    label=_("Why it is accepted"), required=False
                )

    def rows(self) -> list[tuple[Entry, bool, list[tuple[list[Finding], forms.BoundField]]]]:
        """At first, only the runs that ask for no attention are ticked."""
        return [
            (
                entry,
                entry.run.pk in self.ticked if self.is_bound else entry.is_plain,
                [
                    (found, self[_field(entry, code)])
                    for code, found in entry.dossier.deviations.items()
                ],
            )
            for entry in self.entries
        ]

    def approvals(self) -> list[services.Approval]:
        return [
            services.Approval(
                entry.run,
                {code: self.cleaned_data[_field(entry, code)] for code in entry.dossier.deviations},
                guards.Seen(digest=self.ticked[entry.run.pk]),
            )
            for entry in self.entries
            if entry.run.pk in self.ticked
        ]


def ticked_in(data: Any) -> dict[int, str]:
    pairs = (value.partition(":") for value in data.getlist("run")[: services.MAX_AT_ONCE])
    return {
        int(pk): digest for pk, _, digest in pairs if pk.isascii() and pk.isdigit() and len(pk) < 18
    }


def _field(entry: Entry, code: str) -> str:
    return f"{entry.run.pk}/{services.reason_field(code)}"


@requires(Ability.APPROVE)
def queue(request: PageRequest) -> HttpResponse:
    person, sent = request.user, request.POST or None
    runs = TestRun.objects.visible_to(person)
    waiting = runs.filter(status=Status.SUBMITTED)
    projects = Project.objects.filter(pk__in=waiting.values("sample__working__project")).order_by(
        "code"
    )
    project = next((each for each in projects if str(each.pk) == request.GET.get("project")), None)
    if project:
        waiting = waiting.filter(sample__working__project=project)
    order = ("-outcome__has_deviations", "pk")
    page = page_of(waiting.order_by(*order).values_list("pk", flat=True), request)
    # What was ticked is judged even if it has since left this page.
    shown = runs.filter(pk__in=[*page, *(ticked_in(sent) if sent else ())]).order_by(*order)
    dossiers = sorted(dossiers_of(shown), key=lambda each: not each.deviations)
    looks = second_look_at_each([each.records for each in dossiers], person)
    entries = [
        Entry(each, guards.obstacle(guards.can_approve, each, person), notices)
        for each, notices in zip(dossiers, looks, strict=True)
    ]
    form = QueueForm(sent, entries)
    if form.is_valid():
        with refusals_shown_on(form):
            signer = form.signer(request)
            journals = services.approve_many(form.approvals(), signer)
            return redirect(journals[0] if len(journals) == 1 else "documents")
    context = {"form": form, "page": page, "projects": projects, "project": project}
    return render(request, "journals/queue.html", context)
