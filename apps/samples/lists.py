from django.utils.translation import gettext_lazy as _

from apps.accounts.models import people_who_work
from apps.core.lists import Column, OneOf, RecordList, Related, Words, days
from apps.core.sorting import naturally
from apps.projects.lists import project_filter
from apps.samples.models import SEARCHED, Sample

#: What the label says, which a client may have too.
LABEL_COLUMNS: list[Column] = [
    (_("laboratory number"), "number"),
    (_("field number"), "field_number"),
    (_("project code"), "working.project.code"),
    (_("working"), "working.name"),
    (_("depth from, m"), "depth_top"),
    (_("depth to, m"), "depth_bottom"),
    (_("kind of sample"), "get_kind_display"),
    (_("field name of the soil"), "description"),
    (_("sampled on"), "sampled_on"),
    (_("received on"), "received_on"),
    (_("decision"), "get_acceptance_display"),
    (_("reservation or reason"), "acceptance_note"),
]


class SampleList(RecordList):
    name = "samples"
    title = _("Samples")
    q = Words(*SEARCHED)
    project = project_filter("working__project")
    kind = OneOf(_("kind of sample"), Sample.Kind.choices)
    holder = Related(_("In the hands of"), lambda person: people_who_work())
    since, until = days("received_on", _("Received since"))

    sorts = {
        "registered": [],
        "place": ["working__project__code", *naturally("working__search_text"), "depth_top"],
        "soil": ["description"],
        "whereabouts": ["keeper_key"],
        "test_by": ["test_by"],
    }
    default_sort = "-registered"
    columns = [
        *LABEL_COLUMNS,
        (_("mass, g"), "mass"),
        (_("Where it is"), "whereabouts"),
        (_("Test by"), "test_by"),
    ]


class BatchList(SampleList):
    """The samples of a delivery, shelf or project. They usually fit one page of ticks."""

    default_sort = "registered"
    page_size = 200


class DeliveryList(RecordList):
    name = "deliveries"
    title = _("Deliveries")
    q = Words("project__search_text", plain=("number", "delivered_by"))
    project = project_filter("project")
    since, until = days("received_on", _("Received since"))

    sorts = {
        "registered": [],
        "received": ["received_on"],
        "project": naturally("project__code"),
        "samples": ["sample_count"],
    }
    default_sort = "-registered"
    columns = [
        (_("Delivery"), "number"),
        (_("received on"), "received_on"),
        (_("project code"), "project.code"),
        (_("project name"), "project.name"),
        (_("handed in by"), "delivered_by"),
        (_("Samples"), "sample_count"),
    ]


class PlaceList(RecordList):
    name = "storage"
    title = _("Storage")
    q = Words(plain=("name",))

    sorts = {"name": naturally("name"), "proper": ["is_proper_store"], "samples": ["sample_count"]}
    default_sort = "name"
    columns = [
        (_("storage place"), "name"),
        (_("is a proper store"), "is_proper_store"),
        (_("Samples"), "sample_count"),
    ]
