"""Reading the environment's variables. One that makes no sense stops the command, by its name."""

import os
from collections.abc import Callable
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import Any, TypeVar
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured
from environ import Env

from lims.commands import CommandError

Value = TypeVar("Value")


def text(name: str) -> str:
    return os.environ.get(name, "")


def listed(name: str) -> list[str]:
    return [each.strip() for each in text(name).split(",") if each.strip()]


def whole_number(name: str, *, default: int, least: int) -> int:
    given = text(name) or str(default)
    if not (given.isascii() and given.isdigit() and least <= int(given) <= 9999):
        raise CommandError(f"{name} must be a whole number from {least} to 9999, not {given!r}")
    return int(given)


def networks(name: str) -> list[IPv4Network | IPv6Network]:
    try:
        return [ip_network(each) for each in listed(name)]
    except ValueError as error:
        raise CommandError(f"{name}: {error}") from error


def site_address(name: str) -> str:
    def read(given: str) -> str:
        parts = urlsplit(given := given.rstrip("/"))
        if given != f"{parts.scheme}://{parts.netloc}" or not parts.hostname or parts.port == 0:
            raise ValueError
        return given

    return _address(name, read, "https://lab.example.org", "https", "http") or ""


def database(name: str) -> dict[str, Any]:
    schemes = ("postgres", "postgresql", "psql", "pgsql", "sqlite")
    return (
        _address(name, Env.db_url_config, "postgres://gruntlab@localhost/gruntlab", *schemes) or {}
    )


def redis(name: str) -> str:
    return _address(name, str, "redis://localhost/0", "redis", "rediss") or ""


def mail_server(name: str) -> dict[str, Any]:
    example = "smtp+tls://USER:PASSWORD@mail.example.org:587"
    return _address(name, Env.email_url_config, example, *Env.EMAIL_SCHEMES) or {}


def _address(name: str, read: Callable[[str], Value], example: str, *schemes: str) -> Value | None:
    if not (given := text(name)):
        return None
    # The value is not quoted: it may hold a password.
    refusal = CommandError(f"{name} must be an address such as {example}")
    try:
        parts = urlsplit(given)
        if parts.scheme not in schemes:
            raise refusal
        return read(given)
    except (ValueError, ImproperlyConfigured):
        raise refusal from None
