"""A logged-in person's requests over HTTP."""

import json
from collections.abc import Callable
from http.client import HTTPConnection
from itertools import cycle
from typing import Any
from uuid import uuid4

from django.test import Client

from apps.accounts.models import User
from apps.testruns.addresses import Address

_CSRF_TOKEN = "b" * 32


class BadAnswerError(Exception):
    pass


def session_of(person: User) -> str:
    client = Client()
    client.force_login(person, "django.contrib.auth.backends.ModelBackend")
    return client.cookies["sessionid"].value


class Browser:
    def __init__(self, port: int, session: str, token: str = "") -> None:
        self._connection = HTTPConnection("127.0.0.1", port, timeout=60)
        self._headers = {
            "Cookie": f"sessionid={session}; csrftoken={_CSRF_TOKEN}",
            "X-CSRFToken": _CSRF_TOKEN,
        }
        if token:
            self._headers["Authorization"] = f"Bearer {token}"

    def get(self, address: str) -> bytes:
        return self._ask("GET", address, None, self._headers)

    def post(self, address: str, body: object) -> Any:
        headers = self._headers | {"Content-Type": "application/json"}
        return json.loads(self._ask("POST", address, json.dumps(body).encode(), headers))

    def retyping(self, run: int, cell: str, *values: str) -> Callable[[], None]:
        """Each call saves the next of the values in the cell, as the grid does."""
        state, typed = self.post(f"/runs/{run}/save/", {"readings": []}), cycle(values)

        def save() -> None:
            held = {"value": next(typed), "replaces": state["cells"][cell]["reading"]}
            entry = Address.parse(cell)._asdict() | held | {"reason": "A trial"}
            body = {"readings": [entry], "since": state["revision"], "request_key": str(uuid4())}
            state.update(self.post(f"/runs/{run}/save/", body))
            assert not state["objections"]

        return save

    def _ask(self, method: str, address: str, body: bytes | None, headers: dict[str, str]) -> bytes:
        try:
            self._connection.request(method, address, body, headers)
            response = self._connection.getresponse()
            content = response.read()
        except OSError:
            self._connection.close()  # the next request opens another
            raise
        if response.status not in (200, 302):
            raise BadAnswerError(f"{response.status} at {address}: {content[:200]!r}")
        return content
