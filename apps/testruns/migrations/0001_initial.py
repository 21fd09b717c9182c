import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

from apps.core.indexes import IndexDescending
from apps.core.sorting import in_order_of
from apps.core.triggers import ForbidChanges

STAGES = ["planned", "in_progress", "submitted", "approved", "returned", "reopened", "cancelled"]


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("equipment", "0001_initial"),
        ("samples", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="TestRun",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("method", models.CharField(max_length=50)),
                ("standard", models.CharField(max_length=100)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("planned", "planned"),
                            ("in_progress", "in progress"),
                            ("submitted", "awaiting approval"),
                            ("approved", "approved"),
                            ("returned", "returned"),
                            ("reopened", "reopened"),
                            ("cancelled", "cancelled"),
                        ],
                        db_index=True,
                        default="planned",
                        max_length=20,
                    ),
                ),
                ("status_reason", models.TextField(blank=True)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("presets", models.JSONField(default=dict)),
                ("ordered_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("request_key", models.UUIDField(null=True, unique=True)),
                ("due_on", models.DateField(null=True)),
                ("outfitted_at", models.DateTimeField(db_index=True, null=True)),
                ("approved_circumstances", models.TextField(blank=True)),
                ("preferred_at", models.DateTimeField(null=True)),
                ("source_changed", models.BooleanField(db_index=True, default=False)),
                ("withdrawn", models.BooleanField(default=False)),
                (
                    "assignee",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "ordered_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "outfitted_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "room",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="equipment.room",
                    ),
                ),
                (
                    "sample",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="samples.sample",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="TestSet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(max_length=100, unique=True, verbose_name="name of the set"),
                ),
                ("methods", models.JSONField(default=list)),
            ],
        ),
        migrations.CreateModel(
            name="StoredOutcome",
            fields=[
                (
                    "run",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="outcome",
                        serialize=False,
                        to="testruns.testrun",
                    ),
                ),
                ("revision", models.PositiveIntegerField()),
                ("calculation_version", models.PositiveIntegerField()),
                ("content", models.JSONField()),
                ("results", models.JSONField()),
                ("properties", models.JSONField()),
                ("has_deviations", models.BooleanField()),
                ("computed_at", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="HeldReading",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("table", models.CharField(blank=True, max_length=50)),
                ("row", models.PositiveIntegerField()),
                ("field", models.CharField(max_length=50)),
                ("value", models.TextField(blank=True)),
                ("reason", models.TextField(blank=True)),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("typed", "typed"),
                            ("pasted", "pasted"),
                            ("board", "oedometer board"),
                            ("station", "weighing station"),
                            ("balance", "sent by a balance"),
                            ("import", "imported from a file"),
                            ("log", "from a rig's log"),
                            ("api", "API"),
                            ("register", "copied from the register"),
                            ("linked", "taken from another record"),
                        ],
                        max_length=20,
                    ),
                ),
                ("recorded_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("observed_at", models.DateTimeField(null=True)),
                ("line", models.TextField(blank=True)),
                ("request_key", models.UUIDField(db_index=True, null=True)),
                (
                    "decision",
                    models.CharField(
                        choices=[
                            ("pending", "Pending"),
                            ("accepted", "Accepted"),
                            ("declined", "Declined"),
                        ],
                        default="pending",
                        max_length=20,
                    ),
                ),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="equipment.instrument",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="held_readings",
                        to="testruns.testrun",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="testruns.testrun",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Reading",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("table", models.CharField(blank=True, max_length=50)),
                ("row", models.PositiveIntegerField()),
                ("field", models.CharField(max_length=50)),
                ("value", models.TextField(blank=True)),
                ("reason", models.TextField(blank=True)),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("typed", "typed"),
                            ("pasted", "pasted"),
                            ("board", "oedometer board"),
                            ("station", "weighing station"),
                            ("balance", "sent by a balance"),
                            ("import", "imported from a file"),
                            ("log", "from a rig's log"),
                            ("api", "API"),
                            ("register", "copied from the register"),
                            ("linked", "taken from another record"),
                        ],
                        max_length=20,
                    ),
                ),
                ("recorded_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("observed_at", models.DateTimeField(null=True)),
                ("line", models.TextField(blank=True)),
                ("request_key", models.UUIDField(db_index=True, null=True)),
                ("revision", models.PositiveIntegerField()),
                ("origin", models.TextField(blank=True)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="equipment.instrument",
                    ),
                ),
                (
                    "replaces",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="testruns.reading",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="readings",
                        to="testruns.testrun",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(
                        models.Func("value", template="substr(%(expressions)s, 1, 16)"),
                        models.F("field"),
                        name="readings_by_value",
                    )
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("replaces", None)),
                        fields=("run", "table", "row", "field"),
                        name="one_first_reading_per_cell",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="InstrumentUse",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("need", models.CharField(max_length=50)),
                ("holds", models.BooleanField(default=False)),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="uses",
                        to="equipment.instrument",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="instrument_uses",
                        to="testruns.testrun",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("run", "need"), name="one_instrument_per_need"),
                    models.UniqueConstraint(
                        condition=models.Q(("holds", True)),
                        fields=("instrument",),
                        name="one_specimen_at_a_time",
                    ),
                ],
            },
        ),
        migrations.AddIndex(
            model_name="testrun",
            index=models.Index(fields=["due_on", "id"], name="runs_by_due_date"),
        ),
        migrations.AddIndex(
            model_name="testrun",
            index=models.Index(in_order_of("status", STAGES), "id", name="runs_by_stage"),
        ),
        ForbidChanges("reading"),
        IndexDescending("testrun", "due_on"),
        IndexDescending("testrun", "sample_id"),
        IndexDescending("testrun", "status", STAGES),
    ]
