"""Technicians who each save a reading a second, and keep trying as a page's outbox does."""

import threading
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.client import HTTPException
from itertools import cycle
from random import Random
from typing import Any
from uuid import UUID, uuid4

from apps.testruns.addresses import Address
from apps.testruns.models import Reading
from scripts.benchmark.browser import BadAnswerError, Browser, session_of
from scripts.benchmark.laboratory import RETYPED, Laboratory

#: Such a sheet has a grid and a curve to recompute, and is the heaviest in daily use.
_CELL, *_VALUES = RETYPED


@dataclass
class Shift:
    #: When each save began, and how long it took to be acknowledged.
    saves: list[tuple[float, float]] = field(default_factory=list)
    acknowledged: list[UUID] = field(default_factory=list)
    #: Requests that got no answer, or a wrong one.
    failures: list[str] = field(default_factory=list)

    def p95(self, since: float, until: float) -> float:
        times = sorted(took for began, took in self.saves if since <= began < until)
        return times[int(0.95 * len(times))]

    def rate(self, since: float, until: float) -> float:
        return sum(since <= began < until for began, _ in self.saves) / (until - since)

    def not_stored_once(self) -> int:
        stored = Counter(
            Reading.objects.exclude(request_key=None).values_list("request_key", flat=True)
        )
        return sum(stored[key] != 1 for key in self.acknowledged)


class Typists:
    def __init__(self, laboratory: Laboratory, count: int) -> None:
        self._desks = [
            (session_of(person), laboratory.compaction().pk)
            for person in laboratory.technicians(count)
        ]

    @contextmanager
    def at_work(self, port: int) -> Iterator[Shift]:
        shift, over = Shift(), threading.Event()
        threads = [
            threading.Thread(
                target=_type, args=[Browser(port, session), run, shift, over], daemon=True
            )
            for session, run in self._desks
        ]
        for thread in threads:
            thread.start()
        try:
            yield shift
        finally:
            over.set()
            for thread in threads:
                thread.join(60)


def _type(browser: Browser, run: int, shift: Shift, over: threading.Event) -> None:
    def sent(body: dict[str, object]) -> dict[str, Any]:
        while True:
            try:
                return dict(browser.post(f"/runs/{run}/save/", body))
            except (OSError, HTTPException, BadAnswerError) as error:
                shift.failures.append(repr(error))
                time.sleep(0.5)

    state, scatter, second = sent({"readings": []}), Random(run), time.monotonic()
    for value in cycle(_VALUES):
        second += 1  # at a moment of its own within each second: people are not in step
        if over.wait(second + scatter.random() - time.monotonic()):
            return
        key, began = uuid4(), time.monotonic()
        held = {"value": value, "replaces": state["cells"][_CELL]["reading"], "reason": "A trial"}
        readings = [Address.parse(_CELL)._asdict() | held]
        state = sent({"readings": readings, "since": state["revision"], "request_key": str(key)})
        shift.saves.append((began, time.monotonic() - began))
        shift.failures += [each["detail"] for each in state["objections"]]
        shift.acknowledged.append(key)
        second = max(second, time.monotonic() - 1)
