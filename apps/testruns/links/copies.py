"""What a run's linked cells should hold, by the records as they stand."""

import json
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from apps.equipment.models import Calibration
from apps.testruns.addresses import Address
from apps.testruns.links import field_tests, oedometers
from apps.testruns.links.field_tests import id_in
from apps.testruns.links.known import Known
from apps.testruns.links.sources import Sources
from apps.testruns.models import Source, Status, TestRun
from apps.testruns.worksheets import Current, CurrentCells, cells_in
from gost.catalogue import CALIBRATIONS
from gost.circumstances import ChangeFacts
from gost.declaration import GENERAL
from gost.fields import Reference
from gost.instruments import Need
from gost.numbers import parse_decimal


@dataclass(frozen=True)
class Copy:
    value: str
    #: Stored with the reading. `of` names what is copied, if a later change to it matters.
    #: `bound` says that it follows from a reference, so that a typed value cannot replace it.
    origin: dict[str, Any]


def origin_of(current: Current | None) -> dict[str, Any]:
    """Nothing unless the cell holds a linked copy."""
    is_linked = current and current.source == Source.LINKED and current.value
    origin: dict[str, Any] = json.loads(current.origin) if current and is_linked else {}
    return origin


class Links:
    def __init__(self, run: TestRun, cells: CurrentCells, sources: Sources | None = None) -> None:
        self.run, self.cells, self.method = run, cells, run.declared
        self._sources = sources or Sources([run])
        self._copies: dict[Address, Copy] = {}

    @property
    def known(self) -> Known:
        return self._sources.known[self.run.sample_id]

    def due(self) -> dict[Address, Copy]:
        """The cells to write, in an open run. A copy that has lost its source is cleared."""
        self._copy_results()
        self._copy_calibrations()
        held = {address: Copy("", {}) for address, each in self.cells.items() if origin_of(each)}
        return {
            address: copy
            for address, copy in (held | self._copies).items()
            if self._held(address) != copy.value
            or (copy.value and origin_of(self.cells.get(address)) != copy.origin)
        }

    def changes(self) -> list[ChangeFacts]:
        """The copied values that their sources no longer give."""
        watched = [
            (address, current.value, origin["of"])
            for address, current in self.cells.items()
            if "of" in (origin := origin_of(current))
        ]
        if watched:
            self._copy_results()
        now = {each.origin.get("of"): each.value for each in self._copies.values()}
        return [
            {"table": address.table, "field": address.field, "was": was, "now": now.get(of, "")}
            for address, was, of in watched
            if _meaning(was) != _meaning(now.get(of, ""))
        ]

    def uses(self, need: Need) -> bool:
        if need.holds:
            return bool(self._held(Address("specimens", need.holds, "specimen")))
        served = (address for address in self.cells if address.field in need.fields)
        return not need.optional or any(map(self._typed, served))

    def _held(self, address: Address) -> str:
        return self.cells[address].value if address in self.cells else ""

    def _typed(self, address: Address) -> str:
        return "" if origin_of(self.cells.get(address)) else self._held(address)

    def _value(self, field: str) -> str:
        copy = self._copies.get(_head(field))
        return copy.value if copy else self._typed(_head(field))

    def _offer(self, field: str, value: str, **origin: Any) -> None:
        """For a head field in which nothing is typed, and which nothing earlier has filled."""
        if value and not self._value(field):
            self._copies[_head(field)] = Copy(value, origin)

    def _bind(self, address: Address, value: str, **origin: Any) -> None:
        self._copies[address] = Copy(value, origin | {"bound": True})

    def _copy_results(self) -> None:
        """Of other tests. Later steps see what the earlier ones have copied."""
        self._copies = {}
        self._from_the_sample()
        if "retest_of" in self.method.references:
            self._from_the_retested_point()
        if "reference_test" in self.method.references:
            self._from_the_compaction_test()
        if self.run.method == field_tests.REPORT:
            self._from_the_field_tests()

    def _copy_calibrations(self) -> None:
        for name, reference in self.method.references.items():
            if reference.register == "calibration":
                self._from_a_calibration(name, reference)
        if self.method.holds_specimens:
            self._from_the_oedometers()

    def _from_the_sample(self) -> None:
        for field, name in self.method.takes.items():
            if not self._typed(_head(field)) and (source := self.known.source_of(name)):
                self._offer(field, self.known.values[name], of=name, run=source.run.pk)

    def _from_a_calibration(self, field: str, reference: Reference) -> None:
        need = next(each for each in self.method.needs if each.name == reference.need)
        if not (self.uses(need) or self._typed(_head(field))):
            return
        declared = CALIBRATIONS[need.kind]
        names = declared.fields.keys() - {each.name for each in GENERAL.fields}
        targets = [
            each
            for each in self.cells
            if each.table in declared.table_named or (not each.table and each.field in names)
        ]
        calibration = self._calibration(field, reference, any(map(self._typed, targets)))
        if calibration:
            values = {
                address: value
                for address, value in cells_in(calibration.worksheet)
                if address.table or address.field in names
            }
            for address, value in (dict.fromkeys(targets, "") | values).items():
                self._bind(address, value, calibration=calibration.pk)

    def _calibration(self, field: str, reference: Reference, is_typed: bool) -> Calibration | None:
        """The one named, however old, while it is the instrument's; else the latest."""
        address, held = _head(field), self.cells.get(_head(field))
        use = self.run.instrument_uses.filter(need=reference.need).first()
        named = Calibration.objects.filter(pk=id_in(self._held(address))).first()
        if named and (use is None or use.instrument_id == named.instrument_id):
            self._offer(field, str(named.pk), calibration=named.pk)
            return named
        declined = held is not None and held.source != Source.LINKED and not held.value
        if use is None or declined or (is_typed and not named):
            return None
        own = Calibration.objects.filter(instrument=use.instrument_id)
        latest = own.order_by("calibrated_on", "pk").last()
        self._copies[address] = (
            Copy(str(latest.pk), {"calibration": latest.pk}) if latest else Copy("", {})
        )
        return latest

    def _from_the_oedometers(self) -> None:
        cells = (each for each in self.cells if each.table != "readings")
        typed = {address: value for address in cells if (value := self._typed(address))}
        for address, value, origin in oedometers.copies_for(self.run, typed):
            self._copies[address] = Copy(value, origin)

    def _from_the_retested_point(self) -> None:
        if retested := id_in(self._value("retest_of")):
            runs = field_tests.field_runs_of(self._project).filter(pk=retested)
            for point in field_tests.points_of(runs):
                ratio = point.cells.get("required_ratio", "")
                self._offer("reference_test", str(point.reference), of="reference", run=retested)
                self._offer("required_ratio", ratio, of="required_ratio", run=retested)

    def _from_the_compaction_test(self) -> None:
        if not (reference := id_in(self._value("reference_test"))):
            return
        value = self._sources.max_dry_densities.get((self._project, reference), "")
        self._bind(_head("max_dry_density"), value, of="max_dry_density", run=reference)
        required = self.run.sample.working.project.required_ratio
        if required and "required_ratio" in self.method.fields:
            self._offer(
                "required_ratio", f"{required:f}", of="required_ratio", project=self._project
            )

    def _from_the_field_tests(self) -> None:
        if not (reference := id_in(self._value("reference_test"))):
            return
        points = field_tests.points_of(field_tests.field_runs_of(self._project), reference)
        points = [each for each in points if each.is_in(self._value("only_layer"))]
        approved = [each for each in points if each.run.status == Status.APPROVED]
        approved = approved[: self.method.table_named["points"].max_rows]
        for row, point in enumerate(approved, 1):
            for name, value in point.cells.items():
                source = point.run.pk
                self._bind(Address("points", row, name), value, of=f"{source}.{name}", run=source)
        self._bind(_head("pending_points"), str(len(points) - len(approved)))

    @cached_property
    def _project(self) -> int:
        return self.run.sample.working.project_id


def _head(field: str) -> Address:
    return Address("", 0, field)


def _meaning(value: str) -> object:
    """0,95 and 0.950 are one value."""
    number = parse_decimal(value)
    return value if number is None else number
