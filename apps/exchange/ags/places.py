"""A project's workings and samples as LOCA and SAMP, under keys that stay apart in ASCII."""

from collections.abc import Mapping

from apps.core import files
from apps.projects.models import Project, Working
from apps.samples import receiving
from apps.samples.models import Sample
from registers import UnreadableFileError, formats
from registers.ags.parsing import is_ags
from registers.ags.reading import read_site
from registers.ags.site import SampleKey
from registers.ags.writing import Writer, spelled, unique

Key = dict[str, str]

#: The standard's codes name the tool that took a sample, which the laboratory does not record.
ABBREVIATIONS = {
    ("SAMP_TYPE", "MONOLITH"): "Undisturbed sample",
    ("SAMP_TYPE", "DISTURBED"): "Disturbed sample",
    ("SAMP_TYPE", "SEALED"): "Disturbed sample, sealed for natural moisture",
}
_LOCATION_TYPES: Mapping[str, str] = {
    Working.Kind.BOREHOLE: "EH",
    Working.Kind.TRIAL_PIT: "TP",
    Working.Kind.OUTCROP: "EXP",
}


def write_places(project: Project, writer: Writer) -> dict[int, Key]:
    """Returns each sample's key headings."""
    locations = _write_locations(project, writer)
    clients_keys, keys = _clients_keys(project), {}
    identifiers: set[str] = set()
    taken: set[tuple[str, ...]] = set()
    for sample in Sample.objects.filter(working__project=project).order_by("pk"):
        own = SampleKey(sample.field_number, sample.accepted_kind.upper(), sample.number)
        reference, kind, identifier = map(spelled, clients_keys.get(sample.pk, own))
        place = (locations[sample.working_id], f"{sample.depth_top:.2f}", reference, kind)
        if identifier or place in taken:
            identifier = unique(identifier or sample.number, identifiers)
        taken.add(place)
        headings = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")
        keys[sample.pk] = dict(zip(headings, (*place, identifier), strict=True))
        writer.add("SAMP", {**keys[sample.pk], **_details(sample)})
    return keys


def _write_locations(project: Project, writer: Writer) -> dict[int, str]:
    taken: set[str] = set()
    names = {}
    for working in project.workings.order_by("pk"):
        names[working.pk] = unique(working.name, taken)
        kind = _LOCATION_TYPES.get(working.kind)
        row = {"LOCA_ID": names[working.pk], "LOCA_TYPE": kind, "LOCA_REM": working.place}
        writer.add("LOCA", row)
    return names


def _details(sample: Sample) -> dict[str, str | None]:
    remarks = [f"Laboratory number {sample.number}", "frozen" if sample.frozen else ""]
    if sample.acceptance != Sample.Acceptance.ACCEPTED:
        remarks.append(f"{sample.acceptance}: {sample.acceptance_note}")
    return {
        "SAMP_BASE": None if sample.depth_bottom is None else f"{sample.depth_bottom:.2f}",
        "SAMP_DTIM": sample.sampled_on.isoformat() if sample.sampled_on else None,
        "SAMP_WHO": sample.sampler,
        "SAMP_REM": "; ".join(filter(None, remarks)),
        "SAMP_DESC": sample.description,
        "SAMP_COND": sample.condition,
    }


def _clients_keys(project: Project) -> dict[int, SampleKey]:
    """Samples that came in an AGS4 file go back under its keys, so that the client can merge."""
    keys: dict[int, SampleKey] = {}
    for delivery in project.deliveries.select_related("register").order_by("-pk"):
        content = files.intact_content(delivery.register) if delivery.register else None
        try:
            text = formats.text_of(content, None) if content else ""
            register = read_site(text, None) if is_ags(text) else None
        except UnreadableFileError:
            continue
        if register and register.site:
            rows = receiving.plan(delivery, register.rows, register.lines).rows
            keys |= {sample.pk: register.site.keys[line] for line, sample in rows if sample.pk}
    return keys
