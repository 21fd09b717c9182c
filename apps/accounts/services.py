"""Every change to people, tokens and the laboratory's details."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth import authenticate
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.crypto import constant_time_compare
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

from apps.accounts import codes, logins
from apps.accounts.models import Laboratory, Token, User
from apps.accounts.roles import Ability
from apps.accounts.signals import laboratory_founded, person_saved
from apps.audit import services as audit
from apps.core import keys, mail
from apps.core.errors import RefusedError
from apps.core.models import Counter
from apps.core.throttling import is_too_often

_USE_NOTED_EVERY = timedelta(minutes=5)


def setup_code() -> str | None:
    """The secret in the link that creates the first account; None once that has been done."""
    if Laboratory.objects.exists():
        return None
    return keys.random_key(settings.KEYS_FOLDER / "setup.key")


def is_setup_code(code: str) -> bool:
    expected = setup_code()
    return expected is not None and constant_time_compare(code, expected)


@transaction.atomic
def found_laboratory(laboratory: Laboratory, founder: User, password: str) -> None:
    Counter.next_in("laboratory")  # two browsers with the one link queue here
    if Laboratory.objects.exists():
        raise RefusedError("already_set_up", _("This laboratory has already been set up."))
    founder.set_password(password)
    audit.save_logged(founder, by=None)
    laboratory.key_fingerprint = audit.key_fingerprint()
    audit.save_logged(laboratory, by=founder)
    laboratory_founded.send(Laboratory, laboratory=laboratory)


def save_laboratory(laboratory: Laboratory, *, by: User) -> Laboratory:
    by.require(Ability.ADMINISTER)
    return audit.save_logged(laboratory, by=by)


@transaction.atomic
def save_person(person: User, *, by: User) -> User:
    """A new person has no password until they follow their link and choose one."""
    by.require(Ability.ADMINISTER)
    if person.pk == by.pk and not person.can(Ability.ADMINISTER):
        message = _("You cannot take the management of accounts away from yourself.")
        raise RefusedError("own_account", message)
    if not person.password:
        person.set_unusable_password()
    was_closed = User.objects.filter(pk=person.pk, is_active=False).exists()
    audit.save_logged(person, by=by)
    if was_closed or not person.is_active:  # on reopening too: nothing made meanwhile may wake
        logins.end_logins(person)
        for token in person.tokens.filter(revoked_at=None):
            revoke_token(token, by=by)
    person_saved.send(User, person=person)
    return person


@transaction.atomic
def set_password(person: User, password: str) -> None:
    person.set_password(password)
    person.save(update_fields=["password"])
    audit.record(person, "password_set", by=person)


def password_link(person: User, request: HttpRequest, *, by: User | None) -> str:
    return mail.link_to(password_path(person, by=by), request)


@transaction.atomic
def password_path(person: User, *, by: User | None) -> str:
    """Whoever holds the link can sign as the person, so the log says who made it."""
    if by:
        by.require(Ability.ADMINISTER)
    audit.record(_locked(person), "password_link_made", by=by)
    encoded_id = urlsafe_base64_encode(str(person.pk).encode())
    return reverse("set-password", args=[encoded_id, default_token_generator.make_token(person)])


@transaction.atomic
def mail_password_links(email: str, request: HttpRequest) -> None:
    """Whether any account has this address is told to no one but its owner."""
    if is_too_often("password link", email.casefold(), limit=3, seconds=3600):
        return
    for person in User.objects.filter(email__iexact=email, is_active=True):
        with translation.override(person.language or translation.get_language()):
            advice = _(
                "This link lets you choose a new password for the account %(username)s, once, "
                "within three days. If you did not ask for it, do nothing."
            )
            mail.post(
                person.email,
                f"{Laboratory.objects.get()}: {_('Choose a password')}",
                advice % {"username": person.username},
                password_link(person, request, by=None),
            )


def choose_language(person: User, language: str) -> None:
    person.language = language
    person.save(update_fields=["language"])


@transaction.atomic
def issue_token(
    person: User,
    *,
    name: str = "",
    scope: str = Token.Scope.FULL,
    valid_until: date | None = None,
    by: User | None = None,
) -> str:
    """The secret, which is not kept. `by` is None on the command line."""
    if by not in (None, person):
        raise PermissionDenied(_("Your role does not allow this."))
    secret = f"gl_{secrets.token_urlsafe(32)}"
    terms: dict[str, Any] = {"name": name, "scope": scope, "valid_until": valid_until}
    token = Token(user=_locked(person), digest=token_digest(secret), **terms)
    token.full_clean(["user", "digest"])
    token.save()
    audit.record(person, "token_issued", by=by, token=token.pk, **terms)
    return secret


@transaction.atomic
def revoke_token(token: Token, *, by: User) -> Token:
    if token.user != by:
        by.require(Ability.ADMINISTER)
    owner = _locked(token.user)
    if Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        audit.record(owner, "token_revoked", by=by, token=token.pk)
    token.refresh_from_db()
    return token


def note_use(token: Token) -> None:
    """Seldom: a request that only reads should not queue behind writers."""
    now = timezone.now()
    if token.last_used_at is None or now - token.last_used_at > _USE_NOTED_EVERY:
        Token.objects.filter(pk=token.pk).update(last_used_at=now)


def token_digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


@dataclass(frozen=True)
class Signer:
    """A person who has just entered their password. Only `confirm_password` makes one."""

    person: User


def confirm_password(
    person: User, password: str, request: HttpRequest | None = None, one_time_code: str = ""
) -> Signer:
    """Call this outside a transaction: a failed attempt must count towards the lock-out."""
    request = request or HttpRequest()
    check_password(person, password, request)
    if codes.are_required_for_signing():
        codes.confirm_for_signing(person, one_time_code, request)
    return Signer(person)


def check_password(person: User, password: str, request: HttpRequest) -> None:
    if authenticate(request, username=person.username, password=password) != person:
        raise ValidationError({"password": _("The password is wrong.")})


def _locked(person: User) -> User:
    return User.objects.select_for_update().get(pk=person.pk)
