"""The `gruntlab` command. Each command is `run` in the module of its name in `lims.commands`."""

import argparse
import os
import sys
from collections.abc import Sequence
from datetime import date
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from lims.commands import QUEUES, CommandError


def main(arguments: Sequence[str] | None = None) -> int:
    options = vars(_parser().parse_args(arguments))
    command = options.pop("command")
    module = command.replace("-", "_")
    try:
        # Imported on demand: `calc` must start without Django, a database or a data folder.
        status: int | None = import_module(f"lims.commands.{module}").run(**options)
        sys.stdout.flush()
    except CommandError as error:
        print(f"gruntlab {command}: {error}", file=sys.stderr)  # noqa: T201
        return 2
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status or 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="gruntlab", description="A laboratory information system for GOST soil testing."
    )
    parser.add_argument("--version", action="version", version=version("gruntlab"))
    add = parser.add_subparsers(dest="command", required=True, metavar="COMMAND").add_parser

    serve = add("serve", help="run the laboratory")
    demo = add("demo", help="fill a demo laboratory and run it")
    for each in (serve, demo):
        each.add_argument("--port", type=_port, default=8000, help="default: 8000; 0 takes any")
        each.add_argument("--host", default="127.0.0.1", help="default: this machine only")
    serve.add_argument(
        "--no-worker", action="store_true", help="leave tasks to `worker` and `beat`"
    )
    demo.add_argument("--no-serve", action="store_true", help="fill it, print the logins and stop")

    calc = add("calc", help="compute a worksheet, or a list of them, without a database")
    calc.add_argument("file", metavar="FILE", help="JSON; - for standard input")
    validate = add("validate", help="run the worked examples, and write the report as a PDF")
    validate.add_argument(
        "--output", type=Path, metavar="FILE", help="default: validation-DATE-TIME.pdf"
    )
    for each in (calc, validate, add("methods", help="list the methods as JSON")):
        each.add_argument("--language", choices=("ru", "en"), default="ru", help="default: ru")

    _describe_import(add("import-samples", help="register the samples of a client's file"))
    _describe_log(add("read-log", help="print the worksheet rows that a rig's log gives"))
    _describe_token(add("token", help="print a new API token"))
    reset = add("reset-codes", help="turn off the one-time codes of a person who lost their phone")
    link = add("password-link", help="print a link at which a person chooses a new password")
    for each in (reset, link):
        each.add_argument("username", metavar="USERNAME")
    verify = add("verify", help="check a PDF, or the laboratory's records and stored files")
    verify.add_argument(
        "file", nargs="?", metavar="FILE", help="an issued PDF, checked without a database"
    )
    verify.add_argument(
        "--trust",
        action="append",
        default=[],
        metavar="CERT",
        help="the file or SHA-256 fingerprint of a seal's certificate; may be repeated",
    )

    backup = add("backup", help="copy the database, files and keys while the laboratory works")
    restore = add("restore", help="fill an empty installation from a backup, and verify it")
    for each in (backup, restore):
        each.add_argument("file", type=Path, metavar="FILE")
        each.epilog = "With GRUNTLAB_BACKUP_PASSPHRASE set, a backup is encrypted."

    worker = add("worker", help="store outcomes, print documents and send messages")
    worker.add_argument(
        "--queues", type=_queues, default=",".join(QUEUES), help="default: %(default)s"
    )
    worker.add_argument("--supervised", action="store_true", help=argparse.SUPPRESS)
    beat = add("beat", help="start the sweeps on time; run one beside any number of workers")
    for each in (worker, beat):
        each.add_argument("--heartbeat", type=Path, metavar="FILE", help="touch it while working")
    return parser


def _describe_import(parser: argparse.ArgumentParser) -> None:
    option = parser.add_argument
    option("file", metavar="FILE", help="CSV, text, XLSX or XLS; - for standard input")
    option("--dry-run", action="store_true", help="print the rows as JSON, and store nothing")
    option("--project", metavar="CODE", help="the project that receives them")
    option("--user", metavar="USERNAME", help="who receives them")
    option("--sheet", help="which sheet to read; * for all")
    option("--encoding", help="of a text file, if it cannot be told")
    option("--day-first", action=argparse.BooleanOptionalAction, help="03/04 is 3 April")
    option(
        "--column",
        dest="columns",
        action="append",
        default=[],
        type=lambda text: (text.partition("=")[0].upper(), text.partition("=")[2]),
        metavar="LETTER=MEANING",
        help="such as C=working; C= ignores the column",
    )
    option("--language", choices=("ru", "en"), default="en", help="of messages; default: en")


def _describe_log(parser: argparse.ArgumentParser) -> None:
    option = parser.add_argument
    option("file", metavar="FILE", help="delimited text; - for standard input")
    option("--method", required=True, help="such as triaxial")
    option(
        "--column",
        dest="columns",
        action="append",
        default=[],
        metavar="READING=HEADING:UNIT",
        help="such as minutes=DateTime:s, where the headings do not tell; READING= leaves it out",
    )
    option("--phase", default="", metavar="HEADING=VALUE", help="read only these rows")
    option("--encoding", help="if it cannot be told")
    option("--language", choices=("ru", "en"), default="en", help="of messages; default: en")


def _describe_token(parser: argparse.ArgumentParser) -> None:
    option = parser.add_argument
    option("username", metavar="USERNAME")
    option("--scope", choices=("read", "readings", "full"), default="full", help="default: full")
    option("--expires", type=_day, metavar="YYYY-MM-DD", help="its last day; default: none")
    option("--name", default="", help="what it is for")


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError("a day is written as 2030-12-31") from None


def _queues(text: str) -> list[str]:
    named = [each.strip() for each in text.split(",")]
    if unknown := [each for each in named if each not in QUEUES]:
        raise argparse.ArgumentTypeError(f"{unknown[0]!r} is none of {', '.join(QUEUES)}")
    return named


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) <= 65535):
        raise argparse.ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)
