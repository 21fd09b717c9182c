"""Letting the people at their screens go first when every core is busy."""

import os
from contextlib import suppress
from pathlib import Path

_NICENESS = 10


def give_way() -> None:
    """For this process and the threads that it starts from now on. A free core is still used."""
    niceness = os.nice(_NICENESS)
    # Linux may share the cores between sessions first. Only a session of our own is ours to lower.
    if os.getsid(0) == os.getpid():
        with suppress(OSError):
            Path("/proc/self/autogroup").write_text(str(niceness))
