import os
import signal
import sys
import threading
from pathlib import Path

from celery.signals import heartbeat_sent

from lims import folders, priority, startup


def run(queues: list[str], supervised: bool, heartbeat: Path | None) -> int:
    if supervised:
        threading.Thread(target=_end_with_the_server, daemon=True).start()
    startup.start_django(folders.data_folder())
    startup.require_own_key()
    from apps.system.heartbeats import beating
    from lims.celery import app

    if heartbeat:
        heartbeat_sent.connect(lambda **_: heartbeat.touch(), weak=False)
    # One task at a time in each process: to do more at once, start more workers.
    worker = app.Worker(
        queues=queues,
        pool_cls="solo",
        hostname=f"gruntlab-{os.getpid()}@{os.uname().nodename}",
        quiet=supervised,
        without_mingle=True,
        without_gossip=True,
        without_heartbeat=heartbeat is None,
    )
    if queues == ["documents"]:
        priority.give_way()
    with beating(worker.hostname, queues):
        worker.start()
    return int(worker.exitcode or 0)


def _end_with_the_server() -> None:
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)
