"""Secrets kept as files that only their owner can read."""

import os
import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from apps.core.storage import drafted


def read_or_create(path: Path, make: Callable[[], bytes]) -> bytes:
    """The secret at `path`, made on first use. Processes that start together get the same one."""
    if not path.exists():
        with drafted(path, make()) as draft, suppress(FileExistsError):
            os.link(draft, path)
    return path.read_bytes()


def replace(path: Path, content: bytes) -> None:
    with drafted(path, content) as draft:
        draft.replace(path)


def random_key(path: Path) -> str:
    return read_or_create(path, lambda: secrets.token_urlsafe(48).encode()).decode().strip()
