"""A project's approved results as an AGS4 file."""

from collections.abc import Iterator

from django.db.models import Count
from django.http import HttpResponse
from django.utils.translation import gettext_lazy

from apps.accounts.models import Laboratory, User
from apps.core import files
from apps.core.exports import log_export
from apps.exchange.ags import groups, places
from apps.exchange.ags.approved import Approved, approved_in
from apps.projects.models import Project
from apps.testruns.models import TestRun
from gost.declaration import Output
from gost.outcome import Values
from gost.properties import PROPERTIES
from registers.ags.writing import CONCATENATOR, EDITION, Heading, Writer, headings_of, spelled

_REMARK = (
    "Tests follow GOST, and numbers have the digits of their journals. The group GOST lists every "
    "approved result, including those that have no standard heading. Readings, curves and other "
    "tables are in the journals that it names. Text is transliterated into ASCII."
)
_OWN_GROUP = {
    "GOST_TEST": Heading("KEY", "X", "", "Test number, with which SPEC_REF begins in other groups"),
    "GOST_CODE": Heading("KEY", "X", "", "Name of the result, or table.row.column"),
    "GOST_NAME": Heading("OTHER", "X", "", "Description of the result"),
    "GOST_RESL": Heading("OTHER", "X", "", "Result as approved"),
    "GOST_UNIT": Heading("OTHER", "PU", "", "Unit of the result"),
    "GOST_METH": Heading("OTHER", "X", "", "Standard and method"),
    "GOST_JRNL": Heading("OTHER", "X", "", "Number of the journal"),
    "GOST_DEV": Heading("OTHER", "X", "", "Deviations from the method"),
    "GOST_STAT": Heading("OTHER", "X", "", "Approved, or Under revision"),
}


def download(project: Project, *, by: User) -> HttpResponse:
    content, name = results_of(project), f"results-{project.pk}.ags"
    log_export(by, gettext_lazy("Results as AGS4"), project)
    return files.download(content, name, "text/plain; charset=us-ascii")


def results_of(project: Project) -> bytes:
    laboratory = Laboratory.objects.get()
    # The issue's number rises with each journal that is issued or withdrawn.
    changes = project.documents.journals().aggregate(count=Count("file") + Count("withdrawal"))
    writer = begin(project, project.client.name, laboratory, issue=changes["count"] + 1)
    # Read before the samples, so that every one of these runs finds its sample among them.
    runs = TestRun.objects.filter(sample__working__project=project)
    sample_of = dict(runs.values_list("pk", "sample"))
    keys = places.write_places(project, writer)
    for test in approved_in(project):
        if test.run_id in sample_of:
            write_test(writer, test, keys[sample_of[test.run_id]], laboratory.name)
    return writer.content()


def begin(project: Project, client: str, laboratory: Laboratory, issue: int) -> Writer:
    writer = Writer(groups.ABBREVIATIONS | places.ABBREVIATIONS)
    about = {"PROJ_NAME": project.name, "PROJ_LOC": project.location}
    client = spelled(client) or "?"
    writer.add("PROJ", {"PROJ_ID": spelled(project.code) or "?", "PROJ_CLNT": client, **about})
    writer.add(
        "TRAN",
        {
            "TRAN_ISNO": str(issue),
            "TRAN_DATE": laboratory.today().isoformat(),
            "TRAN_PROD": spelled(laboratory.name) or "?",
            "TRAN_STAT": "Demonstration: invented data" if laboratory.is_demo else "Approved",
            "TRAN_DESC": "Laboratory results from issued journals",
            "TRAN_AGS": EDITION,
            "TRAN_RECV": client,
            "TRAN_DLIM": ";",
            "TRAN_RCON": CONCATENATOR,
            "TRAN_REM": _REMARK,
        },
    )
    writer.define("GOST", "SAMP", "Every approved result, as GOST defines it", _OWN_GROUP)
    return writer


def write_test(writer: Writer, test: Approved, key: places.Key, laboratory: str) -> None:
    mapped = groups.GROUPS.get(test.method.name)
    rows = list(mapped(test)) if mapped else []
    for group, values in rows:
        writer.add(group, _standard_row(group, values, test, key, laboratory))
    shared = {
        "GOST_TEST": str(test.run_id),
        "GOST_METH": test.title,
        "GOST_JRNL": test.journal.number,
        "GOST_DEV": test.deviations,
        "GOST_STAT": test.status,
    }
    results = list(
        _quoted(test) if test.method.is_external else _results(test, with_tables=not rows)
    )
    for result in results or [{"GOST_CODE": "journal", "GOST_NAME": "See the journal"}]:
        writer.add("GOST", key | shared | result)


def _standard_row(
    group: str, values: dict[str, str | None], test: Approved, key: places.Key, laboratory: str
) -> dict[str, str | None]:
    specimen, way = values.pop("specimen", ""), values.pop("METH", "")
    shared = key | {
        "SPEC_REF": f"{test.run_id}/{specimen}" if specimen else str(test.run_id),
        "SPEC_DPTH": key["SAMP_TOP"],
        f"{group}_DPTH": key["SAMP_TOP"],
        f"{group}_METH": f"{test.title}: {way}" if way else test.title,
        f"{group}_LAB": laboratory,
        f"{group}_DEV": test.deviations,
        "TEST_STAT": test.status,
    }
    own = {name if "_" in name else f"{group}_{name}": value for name, value in values.items()}
    return {name: value for name, value in shared.items() if name in headings_of(group)} | own


def _results(test: Approved, *, with_tables: bool) -> Iterator[dict[str, str]]:
    yield from _listed(test.method.results, test.results, "")
    for listing in test.method.listings if with_tables else ():
        for number, row in enumerate(test.listing(listing.name), 1):
            yield from _listed(listing.columns, row, f"{listing.name}.{number}.")


def _quoted(test: Approved) -> Iterator[dict[str, str]]:
    """An external result's own `value` has neither a name nor a unit."""
    fields, given = test.fields, test.outcome["properties"]
    if not fields["property"]:
        yield _result("value", fields["name"], test.results["value"], fields["unit"])
    for name, value in given.items():
        if not (known := PROPERTIES[name]).is_flag:
            yield _result(name, known.label.en, value, known.unit.en)


def _listed(outputs: tuple[Output, ...], values: Values, prefix: str) -> Iterator[dict[str, str]]:
    for output in outputs:
        value = values.get(output.name)
        if value is not None and not output.advice and output.only_in != "ru":
            is_plain = isinstance(value, str) and not output.options
            shown = str(value) if is_plain else output.show(value, "en")
            yield _result(prefix + output.name, output.label.en, shown, output.unit.en)


def _result(code: str, name: str, value: str, unit: str) -> dict[str, str]:
    return {"GOST_CODE": code, "GOST_NAME": name, "GOST_RESL": value, "GOST_UNIT": unit}
