"""Samples and deliveries. Custody and storage are in `storage_views`."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from apps.accounts.access import PageRequest, requires
from apps.accounts.editing import edit_page, form_page
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.core.files import read_upload
from apps.core.paging import PrintedPart
from apps.projects.models import Project
from apps.samples import custody, forms, lists, papers, services
from apps.samples.models import Delivery, Sample
from apps.samples.selection import Selection


def visible_sample(request: PageRequest, pk: int) -> Sample:
    visible = Sample.objects.visible_to(request.user).listed()
    return get_object_or_404(visible.select_related("working__project__client"), pk=pk)


@requires(Ability.INSPECT)
def samples(request: PageRequest) -> HttpResponse:
    listed = Sample.objects.visible_to(request.user).listed()
    return lists.SampleList(request, listed).response("samples/samples.html")


@requires(Ability.INSPECT)
def sample(request: PageRequest, pk: int) -> HttpResponse:
    sample = visible_sample(request, pk)
    context = {
        "sample": sample,
        "timeline": custody.timeline(sample),
        "parts": sample.parts.order_by("pk"),
        "photos": attachments.attached_to(sample),
    }
    return render(request, "samples/sample.html", context)


@requires(Ability.WORK)
def new_sample(request: PageRequest, pk: int) -> HttpResponse:
    project = get_object_or_404(Project.objects.visible_to(request.user), pk=pk)
    initial = {"working": request.GET.get("working")}
    return edit_page(
        request,
        forms.SampleForm(request.POST or None, project=project, initial=initial),
        services.save_sample,
        title=_("New sample"),
        back=project.get_absolute_url(),
        about=project,
    )


@requires(Ability.WORK)
def edit_sample(request: PageRequest, pk: int) -> HttpResponse:
    sample = visible_sample(request, pk)
    return edit_page(
        request,
        forms.SampleForm(request.POST or None, project=sample.working.project, instance=sample),
        services.save_sample,
        title=_("Label and acceptance"),
        back=sample.get_absolute_url(),
        about=sample,
    )


@requires(Ability.WORK)
def split(request: PageRequest, pk: int) -> HttpResponse:
    sample, form = visible_sample(request, pk), forms.SplitForm(request.POST or None)

    def act() -> None:
        masses, key = form.cleaned_data["masses"], form.cleaned_data["request_key"]
        services.split(sample, masses, request_key=key, by=request.user)

    back = sample.get_absolute_url()
    return form_page(request, form, act, title=_("Take sub-samples"), back=back, about=sample)


@requires(Ability.WORK)
def add_photo(request: PageRequest, pk: int) -> HttpResponse:
    sample = visible_sample(request, pk)
    form = forms.PhotoForm(request.POST or None, request.FILES or None)

    def act() -> None:
        file = form.cleaned_data["file"]
        content = read_upload(file, attachments.MAX_BYTES)
        services.add_photo(sample, file.name, content, by=request.user)

    back = sample.get_absolute_url()
    return form_page(request, form, act, title=_("Add a photograph"), back=back, about=sample)


@requires(Ability.INSPECT)
def photo(request: PageRequest, pk: int, number: int) -> HttpResponse:
    photos = attachments.attached_to(visible_sample(request, pk))
    return attachments.download(get_object_or_404(photos, pk=number))


@requires(Ability.INSPECT)
def photo_preview(request: PageRequest, pk: int, number: int) -> HttpResponse:
    photos = attachments.attached_to(visible_sample(request, pk))
    return attachments.picture(request, get_object_or_404(photos, pk=number))


@requires(Ability.INSPECT)
def labels(request: PageRequest) -> HttpResponse:
    selection, paper = Selection(request), request.GET.get("paper")
    if paper in papers.LABEL_PAPERS:
        return papers.labels(selection.samples, paper, request.GET.get("part"))
    context = {"selection": selection, "parts": PrintedPart.numbers_for(selection.count)}
    return render(request, "samples/labels.html", context)


@requires(Ability.INSPECT)
def deliveries(request: PageRequest) -> HttpResponse:
    listed = Delivery.objects.visible_to(request.user).select_related("project")
    return lists.DeliveryList(request, listed).response("samples/deliveries.html")


def _delivery(request: PageRequest, pk: int) -> Delivery:
    return get_object_or_404(Delivery.objects.visible_to(request.user), pk=pk)


@requires(Ability.INSPECT)
def delivery(request: PageRequest, pk: int) -> HttpResponse:
    delivery = _delivery(request, pk)
    listing = lists.BatchList(
        request, delivery.samples.listed(), without=["project", "since", "until"]
    )
    parts = PrintedPart.numbers_for(delivery.samples.count())
    return listing.response("samples/delivery.html", {"delivery": delivery, "parts": parts})


@requires(Ability.VIEW)
def act(request: PageRequest, pk: int) -> HttpResponse:
    return papers.act(_delivery(request, pk), request.GET.get("part"))


@requires(Ability.INSPECT)
def register(request: PageRequest, pk: int) -> HttpResponse:
    delivery = _delivery(request, pk)
    kept = attachments.attached_to(delivery.project)
    return attachments.download(get_object_or_404(kept, pk=delivery.register_id))
