import errno
import os

import pytest
from django.core.files.base import ContentFile

from apps.core.storage import DurableStorage


def test_a_full_disk_is_left_with_no_piece_of_the_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="No space"):
        DurableStorage(tmp_path).save("documents/1.pdf", ContentFile(b"a journal"))
    assert list((tmp_path / "documents").iterdir()) == []


def test_a_name_that_was_taken_meanwhile_keeps_its_file(tmp_path):
    storage = DurableStorage(tmp_path)
    storage.save("1.pdf", ContentFile(b"first"))
    second = storage._save("1.pdf", ContentFile(b"second"))
    stored = {each.name: each.read_bytes() for each in tmp_path.iterdir()}
    assert stored == {"1.pdf": b"first", second: b"second"}
