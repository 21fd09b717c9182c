"""From an uploaded file to stored records, for the pages, the API and the command alike."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.utils.translation import gettext as _

import registers
from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Ability
from apps.audit import attachments
from apps.audit import services as audit
from apps.audit.models import Attachment
from apps.core.errors import labelled
from apps.core.language import current_language
from apps.core.searching import fold
from apps.equipment import tares
from apps.equipment.models import Tare
from apps.exchange.ags import importing as ags
from apps.exchange.models import RememberedColumns, SampleRequest
from apps.samples import receiving
from apps.samples.models import Delivery
from apps.testruns.models import TestRun
from registers import Register, Schema
from registers.limits import MAX_PROBLEMS
from registers.samples import SAMPLES
from registers.tares import TARES

#: Grams or cm³. Less is kilograms or litres, or 4,215 that was meant as 4215.
_LEAST_MOULD = 20


@dataclass(frozen=True)
class Upload:
    """A file, with the person's answers to what it leaves open."""

    title: str
    content: bytes
    mapping: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    encoding: str | None = None
    day_first: bool | None = None


@dataclass
class Imported(receiving.Plan):
    """With what became of the file's test schedule, if it has one."""

    ordered: list[TestRun] = field(default_factory=list)
    not_ordered: list[str] = field(default_factory=list)


def read(upload: Upload, schema: Schema, source: models.Model | None) -> Register:
    remembered = (
        RememberedColumns.objects.filter(source=audit.chain_of(source)).first() if source else None
    )
    mapping = {**(remembered.mapping if remembered else {}), **upload.mapping}
    if not set(mapping.values()) <= {"", *(heading.name for heading in schema.headings)}:
        raise ValidationError({"mapping": _("A column is given a meaning that does not exist.")})
    try:
        return registers.read_register(
            upload.content,
            schema,
            mapping=mapping,
            sheet=upload.sheet,
            encoding=upload.encoding,
            day_first=upload.day_first,
        )
    except registers.UnreadableFileError as error:
        raise ValidationError({"file": error.cause.in_(current_language())}) from error


def faults_in(register: Register) -> list[str]:
    return [problem.message.in_(current_language()) for problem in register.problems]


@transaction.atomic
def keep(owner: models.Model, upload: Upload, *, by: User) -> Attachment:
    by.require(Ability.WORK)
    type(owner)._default_manager.select_for_update(no_key=True).get(pk=owner.pk)
    return attachments.attach(owner, upload.title, upload.content, by=by)


def import_samples(delivery: Delivery, upload: Upload, *, by: User) -> Imported:
    project, client = delivery.project, delivery.project.client
    register = faultless(read(upload, SAMPLES, client))
    corrections = _corrections(upload, register, SAMPLES)
    with transaction.atomic():
        delivery.register = keep(project, upload, by=by)
        _remember(client, corrections)
        if register.site:
            ags.add_workings(project, register.site, by=by)
        planned = receiving.receive(delivery, register.rows, register.lines, by=by)
        for asked in SampleRequest.objects.waiting().filter(register=delivery.register):
            asked.status, asked.delivery = asked.Status.RECEIVED, delivery if planned.new else None
            audit.save_logged(asked, by=by)
        orders = ags.orders_in(project, register.site, planned)
        return Imported(
            **vars(planned), ordered=ags.place(orders, by=by), not_ordered=ags.not_ordered(orders)
        )


def import_tares(upload: Upload, kind: str, *, by: User) -> int:
    """`kind` is for rows that name none. Returns how many were added or changed."""
    laboratory = Laboratory.objects.get()
    register = faultless(read(upload, TARES, laboratory))
    if faults := tare_faults(register, kind):
        raise ValidationError(faults)
    corrections = _corrections(upload, register, TARES)
    with transaction.atomic():
        keep(laboratory, upload, by=by)
        _remember(laboratory, corrections)
        return tares.take_in(tares_in(register, kind), by=by)


def tares_in(register: Register, kind: str) -> list[Tare]:
    return [
        Tare(**{"kind": kind} | {name: value for name, value in row.items() if value})
        for row in register.rows
    ]


def tare_faults(register: Register, kind: str) -> list[str]:
    """Those that show only once every row has its kind."""
    firsts: dict[tuple[str, str], int] = {}
    faults = []
    for at, (line, tare) in enumerate(zip(register.lines, tares_in(register, kind), strict=True)):
        causes = []
        try:
            tares.read_amounts(tare)
        except ValidationError as error:
            causes += labelled(error, tare)
        if (first := firsts.setdefault((tare.kind, fold(tare.number)), at)) != at:
            repeated = _("Line %(line)s has the same kind and number. Keep one.")
            causes.append(repeated % {"line": register.lines[first]})
        if tare.kind == Tare.Kind.MOULD:
            small = _(
                "%(value)s is too little for a mould. Give g and cm³, with no thousands sign."
            )
            amounts = filter(None, (tare.mass, tare.volume))
            causes += [small % {"value": each} for each in amounts if Decimal(each) < _LEAST_MOULD]
        faults += [_("Line %(line)s: %(cause)s") % {"line": line, "cause": each} for each in causes]
    return faults[:MAX_PROBLEMS]


def faultless(register: Register) -> Register:
    if register.problems:
        raise ValidationError(faults_in(register))
    return register


def _corrections(upload: Upload, register: Register, schema: Schema) -> dict[str, str | None]:
    """For each column, its meaning where that is not the recognised one, and else None."""
    if not upload.mapping:
        return {}
    unaided = read(replace(upload, mapping={}), schema, None)
    recognised = {column.key: column.heading for column in unaided.columns}
    return {
        column.key: None if recognised.get(column.key) == column.heading else column.heading
        for column in register.columns
    }


def _remember(source: models.Model, corrections: Mapping[str, str | None]) -> None:
    if corrections:
        remembered, _ = RememberedColumns.objects.get_or_create(source=audit.chain_of(source))
        merged = remembered.mapping | dict(corrections)
        remembered.mapping = {
            key: heading for key, heading in merged.items() if heading is not None
        }
        remembered.save()
