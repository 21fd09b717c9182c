"""File storage that has written a file to the disk before the database mentions it."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.core.files.storage import FileSystemStorage


class DurableStorage(FileSystemStorage):
    def _save(self, name: str, content: IO[bytes]) -> str:
        with drafted(Path(self.path(name)), content.read()) as draft:
            while True:
                try:
                    os.link(draft, self.path(name))
                    break
                except FileExistsError:  # another process has just taken the name
                    name = self.get_available_name(name)
        sync(draft.parent)
        return name


@contextmanager
def drafted(path: Path, content: bytes) -> Iterator[Path]:
    """A whole file beside `path`, to be given its name. A full disk is left with no piece of it."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    descriptor, name = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(descriptor)
        yield Path(name)
    finally:
        Path(name).unlink(missing_ok=True)


def sync(path: Path) -> None:
    """Wait until a file, or a folder's list of names, is on the disk."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
