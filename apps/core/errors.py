"""How a service says no."""

from django.core.exceptions import ValidationError
from django.db.models import Model
from django.utils.text import capfirst
from django_stubs_ext import StrOrPromise


class RefusedError(Exception):
    """The records are not in a state that allows this. The message is for the user."""

    def __init__(self, code: str, message: StrOrPromise, **details: object) -> None:
        super().__init__(message)
        self.code = code
        self.details = details


def labelled(error: ValidationError, record: Model) -> list[str]:
    """The messages, each after its field's name, for where no form shows them in place."""
    labels = {each.name: f"{capfirst(each.verbose_name)}: " for each in record._meta.fields}
    return [
        labels.get(name, "") + message
        for name, errors in error.update_error_dict({}).items()
        for message in ValidationError(errors).messages
    ]
