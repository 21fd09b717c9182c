"""Indexes that only PostgreSQL has, as operations of a migration."""

from contextlib import suppress

from django.db import DatabaseError, transaction
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.operations.base import Operation
from django.db.migrations.state import ProjectState


class _Index(Operation):
    def __init__(self, model_name: str, column: str = "search_text") -> None:
        self.model_name, self.column = model_name, column

    def create(self, editor: BaseDatabaseSchemaEditor, table: str) -> None:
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
            model = to_state.apps.get_model(app_label, self.model_name)
            self.create(schema_editor, model._meta.db_table)

    def database_backwards(self, *arguments: object) -> None:
        """The index goes with its table."""


class IndexTrigrams(_Index):
    """Finds a word inside a `FoldedField`. Without pg_trgm, search reads the whole table."""

    def create(self, editor: BaseDatabaseSchemaEditor, table: str) -> None:
        with suppress(DatabaseError), transaction.atomic(editor.connection.alias):
            editor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
            editor.execute(
                f"CREATE INDEX {table}_words ON {table} USING gin ({self.column} gin_trgm_ops)"
            )


class IndexDescending(_Index):
    """Lists put empty values last either way, so the ascending index cannot be read backwards."""

    def create(self, editor: BaseDatabaseSchemaEditor, table: str) -> None:
        editor.execute(
            f"CREATE INDEX {table}_{self.column}_down "
            f"ON {table} ({self.column} DESC NULLS LAST, id DESC)"
        )
