"""Indexes that only PostgreSQL has, as operations of a migration."""

from collections.abc import Sequence
from contextlib import suppress

from django.db import DatabaseError, transaction
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.operations.base import Operation
from django.db.migrations.state import ProjectState
from django.db.models import F, Index, Model

from apps.core.sorting import in_order_of


class _Index(Operation):
    def __init__(self, model_name: str, column: str = "search_text") -> None:
        self.model_name, self.column = model_name, column

    def create(self, editor: BaseDatabaseSchemaEditor, model: type[Model]) -> None:
        raise NotImplementedError

    def describe(self) -> str:
        return f"Index {self.model_name} by {self.column}"

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        """SQLite has no such index, so it is no part of the model state."""

    def database_forwards(
        self,
        app_label: str,
        schema_editor: BaseDatabaseSchemaEditor,
        from_state: ProjectState,
        to_state: ProjectState,
    ) -> None:
        if schema_editor.connection.vendor == "postgresql":
            self.create(schema_editor, to_state.apps.get_model(app_label, self.model_name))

    def database_backwards(self, *arguments: object) -> None:
        """The index goes with its table."""


class IndexTrigrams(_Index):
    """Finds a word inside a `FoldedField`. Without pg_trgm, search reads the whole table."""

    def create(self, editor: BaseDatabaseSchemaEditor, model: type[Model]) -> None:
        table = model._meta.db_table
        with suppress(DatabaseError), transaction.atomic(editor.connection.alias):
            editor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
            editor.execute(
                f"CREATE INDEX {table}_words ON {table} USING gin ({self.column} gin_trgm_ops)"
            )


class IndexDescending(_Index):
    """Lists put empty values last either way, so the ascending index cannot be read backwards."""

    def __init__(self, model_name: str, column: str, ranked: Sequence[str] = ()) -> None:
        """`ranked` lists the column's values, if they sort in that order."""
        super().__init__(model_name, column)
        self.key = in_order_of(column, ranked) if ranked else F(column)

    def create(self, editor: BaseDatabaseSchemaEditor, model: type[Model]) -> None:
        name = f"{model._meta.db_table}_{self.column}_down"
        editor.add_index(model, Index(self.key.desc(nulls_last=True), F("id").desc(), name=name))
