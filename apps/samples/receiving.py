"""Receiving a delivery: many samples at once, all or none."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.core import canonical
from apps.core.errors import labelled
from apps.core.models import Counter
from apps.core.searching import fold
from apps.projects.models import Project, Working
from apps.samples import services
from apps.samples.models import Delivery, Sample

Row = Mapping[str, str | None]

_MAX_FAULTS = 200
_KINDS_OF_WORKING = {
    r"скв|с-?\d|bh|borehole": Working.Kind.BOREHOLE,
    r"шурф|ш[-. ]?\d|tp|pit|trial": Working.Kind.TRIAL_PIT,
    r"котлован": Working.Kind.EXCAVATION,
    r"карьер|quarry": Working.Kind.QUARRY,
}


@dataclass
class Plan:
    """What receiving these rows would do. Nothing in it is stored yet."""

    new: list[Sample] = field(default_factory=list)
    new_workings: list[Working] = field(default_factory=list)
    #: Each row's line, with the sample that it is, new or already registered.
    rows: list[tuple[int, Sample]] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    @property
    def known(self) -> list[Sample]:
        new = set(map(id, self.new))
        return [sample for _, sample in self.rows if id(sample) not in new]


def plan(delivery: Delivery, rows: Sequence[Row], lines: Sequence[int]) -> Plan:
    """`rows` are as `registers` reads them, and `lines` is where each stands in its file."""
    project, planned = delivery.project, Plan()
    workings = {spelling_of(each.name): each for each in project.workings.order_by("-pk")}
    registered: dict[str, Sample] = {}
    for sample in Sample.objects.filter(working__project=project, parent=None).select_related(
        "working"
    ):
        registered |= {_identity(sample): sample, sample.register_key: sample}
    seen: dict[str, int] = {}
    for line, row in zip(lines, rows, strict=True):
        name = row["working"] or ""
        if spelling_of(name) not in workings:
            workings[spelling_of(name)] = Working(project=project, name=name, kind=_kind_of(name))
            planned.new_workings.append(workings[spelling_of(name)])
        given = {
            key: value for key, value in row.items() if value and key not in ("working", "frozen")
        }
        sample = Sample(
            **given, frozen=row.get("frozen") == "true", received_on=delivery.received_on
        )
        sample.working = workings[spelling_of(name)]
        try:
            services.validate(sample)
            sample.register_key = _identity(sample)
            if (first := seen.setdefault(sample.register_key, line)) != line:
                raise ValidationError(
                    _("This is the same sample as in line %(line)s.") % {"line": first}
                )
        except ValidationError as error:
            cause = {"line": line, "cause": " ".join(labelled(error, sample))}
            planned.faults.append(_("Line %(line)s: %(cause)s") % cause)
            continue
        planned.rows.append((line, registered.get(sample.register_key, sample)))
        if sample.register_key not in registered:
            planned.new.append(sample)
    del planned.faults[_MAX_FAULTS:]
    return planned


@transaction.atomic
def receive(delivery: Delivery, rows: Sequence[Row], lines: Sequence[int], *, by: User) -> Plan:
    """Register the rows that the project lacks. If it lacks none, no delivery is stored."""
    by.require(Ability.WORK)
    laboratory = Laboratory.objects.get()
    with timezone.override(laboratory.zone):
        # The same file sent twice at once queues here, and the second finds the first's samples.
        Project.objects.select_for_update(no_key=True).get(pk=delivery.project_id)
        delivery.received_by = by
        delivery.full_clean(["number"])
        planned = plan(delivery, rows, lines)
        if planned.faults or not rows:
            raise ValidationError(planned.faults or _("There is no sample to register."))
        if planned.new:
            year = laboratory.today().year
            delivery.number = f"А-{year}-{Counter.next_in(f'delivery {year}'):04}"
            delivery.sample_count = len(planned.new)
            audit.save_logged(delivery, by=by)
            Working.objects.bulk_create(planned.new_workings, batch_size=500)
            audit.record_all(list(map(audit.creation_of, planned.new_workings)), by=by)
            for sample in planned.new:
                sample.delivery = delivery
            services.register(planned.new, by=by)
    return planned


def spelling_of(working: str) -> str:
    """«Скв. 1», «скв 1» and «СКВ.№1» are one working; «1.1» and «11» are two."""
    return re.sub(r"(?<!\d)[ .№]|[ .№](?!\d)", "", fold(working.replace("№", " ")))


def _kind_of(working: str) -> Working.Kind:
    kinds = (kind for start, kind in _KINDS_OF_WORKING.items() if re.match(start, fold(working)))
    return next(kinds, Working.Kind.OTHER)


def _identity(sample: Sample) -> str:
    place = [spelling_of(sample.working.name), sample.depth_top, sample.depth_bottom]
    return canonical.digest([*place, fold(sample.field_number), sample.kind, sample.sampled_on])
