"""Search that ignores case and е/ё. SQLite folds ASCII only, so the folding is done here."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import Any, TypeVar

from django.db import models

MAX_QUERY_LENGTH = 200
_MAX_WORDS = 8
_FEW = 100

Records = TypeVar("Records", bound="models.QuerySet[Any]")


def fold(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).casefold().replace("ё", "е").replace("\0", "")
    return " ".join(plain.split())


class FoldedField(models.TextField[Any, Any]):
    """Other fields of the row, folded. It fills itself on `save` and on `bulk_create`.

    With `null=True` it is NULL rather than empty, and so comes last in a list.
    """

    def __init__(self, *sources: str, **options: Any) -> None:
        self.sources = sources
        options.update(editable=False, blank=True)
        super().__init__(**options)

    def deconstruct(self) -> Any:
        name, path, _, options = super().deconstruct()
        return name, path, list(self.sources), options

    def pre_save(self, model_instance: models.Model, add: bool) -> str | None:
        folded = fold(" ".join(str(getattr(model_instance, name) or "") for name in self.sources))
        stored = None if self.null and not folded else folded
        setattr(model_instance, self.attname, stored)
        return stored


def refold(record: models.Model) -> None:
    """Fill its `FoldedField`s before a `bulk_update`, which does not."""
    for field in record._meta.concrete_fields:
        if isinstance(field, FoldedField):
            field.pre_save(record, add=False)


def found(
    records: Records,
    query: str,
    folded: Sequence[str] = ("search_text",),
    plain: Sequence[str] = (),
) -> Records:
    """Those that have every word of the query in one or another of these fields.

    `plain` ones are those of small tables, with no folded copy.
    """
    for word in query[:MAX_QUERY_LENGTH].lower().split()[:_MAX_WORDS]:
        anywhere = _holding(records.model, fold(word), folded)
        for lookup in plain:
            anywhere |= models.Q(**{f"{lookup}__regex": "".join(map(_in_either_case, word))})
        records = records.filter(anywhere)
    return records


def _holding(model: Any, word: str, lookups: Sequence[str]) -> models.Q:
    """An OR across a join can use no index, so related records are found first, if they are few."""
    anywhere, related = models.Q(), defaultdict(list)
    for lookup in lookups:
        name, _, beyond = lookup.partition("__")
        if beyond:
            related[name].append(beyond)
        else:
            anywhere |= models.Q(**{f"{name}__contains": word})
    for name, further in related.items():
        other = model._meta.get_field(name).related_model
        owners = other.objects.filter(_holding(other, word, further)).values_list("pk", flat=True)
        if len(ids := list(owners[: _FEW + 1])) <= _FEW:
            anywhere |= models.Q(**{f"{name}__in": ids})
        else:  # so common a word is soon met in any order
            anywhere |= reduce(
                or_, (models.Q(**{f"{name}__{each}__contains": word}) for each in further)
            )
    return anywhere


def _in_either_case(letter: str) -> str:
    if letter in "её":
        return "[еёЕЁ]"
    return f"[{letter}{letter.upper()}]" if letter.isalpha() else re.escape(letter)
