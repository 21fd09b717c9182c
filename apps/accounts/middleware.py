from collections.abc import Callable
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import ImproperlyConfigured
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from apps.accounts.access import PUBLIC
from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Ability
from apps.core.errors import RefusedError
from apps.core.middleware import Handler
from apps.core.problems import problem_response, wants_json
from apps.core.views import error_page


class AccessMiddleware:
    """Enforces each page's declared access, and sets the person's language and the time zone."""

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        # The laboratory's zone lasts for the request, and the thread then gets its own back.
        with timezone.override(timezone.get_current_timezone()):
            return self.get_response(request)

    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], *arguments: Any
    ) -> HttpResponse | None:
        if request.resolver_match and request.resolver_match.namespace == "api":
            return None  # a token, not the session, says who is asking
        access = getattr(view, "access", None)
        if access is None:
            raise ImproperlyConfigured(f"{request.path} must be marked `requires` or `public`")

        person = request.user
        if isinstance(person, User):
            request.laboratory = enter_laboratory()  # type: ignore[attr-defined]
            if person.language:
                translation.activate(person.language)
                request.LANGUAGE_CODE = person.language
            if access != PUBLIC:
                person.require(access)
        elif access != PUBLIC:
            if wants_json(request):
                return problem_response(401, "not_authenticated", _("Your login has expired."))
            return redirect_to_login(request.get_full_path())
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        """A refusal on a page that has no form to show it on."""
        if isinstance(error, RefusedError):
            return error_page(request, 409, error.code, str(error))
        return None


def enter_laboratory() -> Laboratory:
    laboratory = Laboratory.objects.get()
    timezone.activate(laboratory.zone)
    return laboratory


def page_context(request: HttpRequest) -> dict[str, Any]:
    person = getattr(request, "user", None)
    abilities = [each for each in Ability if isinstance(person, User) and person.can(each)]
    return {
        "can": dict.fromkeys(map(str, abilities), True),
        "laboratory": getattr(request, "laboratory", None),
    }
