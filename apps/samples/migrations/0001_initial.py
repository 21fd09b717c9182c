from decimal import Decimal

import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import apps.core.searching
from apps.core.indexes import IndexDescending, IndexTrigrams
from apps.core.triggers import ForbidChanges


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("audit", "0001_initial"),
        ("projects", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Place",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(max_length=100, unique=True, verbose_name="storage place"),
                ),
                (
                    "is_proper_store",
                    models.BooleanField(
                        default=True,
                        help_text="2–10 °C and 70–80 per cent humidity; below 0 °C for frozen samples.",
                        verbose_name="is a proper store",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="StorageRules",
            fields=[
                (
                    "id",
                    models.PositiveSmallIntegerField(
                        default=1, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "firm_monolith",
                    models.PositiveIntegerField(
                        default=90,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="monolith of rock, dry sand, or hard or semi-hard clayey soil",
                    ),
                ),
                (
                    "monolith",
                    models.PositiveIntegerField(
                        default=45,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="any other monolith",
                    ),
                ),
                (
                    "without_store",
                    models.PositiveIntegerField(
                        default=15,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="monolith kept outside a proper store",
                    ),
                ),
                (
                    "natural_moisture",
                    models.PositiveIntegerField(
                        default=2,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="natural moisture in a disturbed sample",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Delivery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.CharField(editable=False, max_length=50, unique=True)),
                (
                    "received_on",
                    models.DateField(
                        default=django.utils.timezone.localdate, verbose_name="received on"
                    ),
                ),
                (
                    "delivered_by",
                    models.CharField(blank=True, max_length=200, verbose_name="handed in by"),
                ),
                ("sample_count", models.PositiveIntegerField(default=0, editable=False)),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="deliveries",
                        to="projects.project",
                    ),
                ),
                (
                    "received_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "register",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="audit.attachment",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Sample",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "number",
                    models.CharField(
                        editable=False,
                        max_length=100,
                        unique=True,
                        verbose_name="laboratory number",
                    ),
                ),
                (
                    "field_number",
                    models.CharField(blank=True, max_length=50, verbose_name="field number"),
                ),
                (
                    "depth_top",
                    models.DecimalField(
                        decimal_places=2,
                        max_digits=6,
                        validators=[django.core.validators.MinValueValidator(Decimal("0"))],
                        verbose_name="depth from, m",
                    ),
                ),
                (
                    "depth_bottom",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        max_digits=6,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(Decimal("0"))],
                        verbose_name="depth to, m",
                    ),
                ),
                (
                    "layer_thickness",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        max_digits=6,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(Decimal("0"))],
                        verbose_name="thickness of the layer, m",
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("disturbed", "disturbed"),
                            ("sealed", "disturbed, sealed for natural moisture"),
                            ("monolith", "monolith"),
                        ],
                        default="disturbed",
                        max_length=20,
                        verbose_name="kind of sample",
                    ),
                ),
                ("frozen", models.BooleanField(default=False, verbose_name="frozen")),
                (
                    "firm",
                    models.BooleanField(
                        default=False,
                        help_text="Such a monolith keeps longer.",
                        verbose_name="rock, dry sand, or hard or semi-hard clayey soil",
                    ),
                ),
                (
                    "description",
                    models.CharField(
                        blank=True, max_length=500, verbose_name="field name of the soil"
                    ),
                ),
                (
                    "sampler",
                    models.CharField(blank=True, max_length=200, verbose_name="sampled by"),
                ),
                ("sampled_on", models.DateField(blank=True, null=True, verbose_name="sampled on")),
                (
                    "received_on",
                    models.DateField(
                        default=django.utils.timezone.localdate, verbose_name="received on"
                    ),
                ),
                (
                    "mass",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        max_digits=9,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(Decimal("0.01"))],
                        verbose_name="mass, g",
                    ),
                ),
                (
                    "condition",
                    models.CharField(
                        blank=True, max_length=500, verbose_name="condition on receipt"
                    ),
                ),
                (
                    "seal_broken",
                    models.BooleanField(default=False, verbose_name="its seal is broken"),
                ),
                (
                    "acceptance",
                    models.CharField(
                        choices=[
                            ("accepted", "accepted"),
                            ("reserved", "accepted with a reservation"),
                            ("downgraded", "accepted as disturbed only"),
                            ("refused", "refused"),
                        ],
                        default="accepted",
                        max_length=20,
                        verbose_name="decision",
                    ),
                ),
                (
                    "acceptance_note",
                    models.CharField(
                        blank=True,
                        help_text="Journals print it.",
                        max_length=1000,
                        verbose_name="reservation or reason",
                    ),
                ),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("sampled", "sampled"),
                            ("packed", "packed"),
                            ("shipped", "shipped"),
                            ("received", "received"),
                            ("stored", "put into storage"),
                            ("handed_over", "handed over"),
                            ("split", "split"),
                            ("used_up", "used up"),
                            ("returned", "returned to the client"),
                            ("disposed", "disposed of"),
                        ],
                        default="received",
                        editable=False,
                        max_length=20,
                    ),
                ),
                ("test_by", models.DateField(editable=False, null=True)),
                (
                    "number_key",
                    apps.core.searching.FoldedField(
                        "number", blank=True, db_index=True, editable=False
                    ),
                ),
                (
                    "search_text",
                    apps.core.searching.FoldedField(
                        "number", "field_number", "description", blank=True, editable=False
                    ),
                ),
                (
                    "keeper_key",
                    apps.core.searching.FoldedField(
                        "holder", "place", blank=True, editable=False, null=True
                    ),
                ),
                ("request_key", models.UUIDField(blank=True, db_index=True, null=True)),
                ("register_key", models.CharField(blank=True, editable=False, max_length=64)),
                (
                    "delivery",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="samples",
                        to="samples.delivery",
                    ),
                ),
                (
                    "holder",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "parent",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="parts",
                        to="samples.sample",
                    ),
                ),
                (
                    "place",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="samples",
                        to="samples.place",
                    ),
                ),
                (
                    "unit",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="samples",
                        to="projects.soilunit",
                    ),
                ),
                (
                    "working",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="samples",
                        to="projects.working",
                        verbose_name="working",
                    ),
                ),
            ],
            options={
                "verbose_name": "sample",
            },
        ),
        migrations.CreateModel(
            name="CustodyEvent",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "step",
                    models.CharField(
                        choices=[
                            ("sampled", "sampled"),
                            ("packed", "packed"),
                            ("shipped", "shipped"),
                            ("received", "received"),
                            ("stored", "put into storage"),
                            ("handed_over", "handed over"),
                            ("split", "split"),
                            ("used_up", "used up"),
                            ("returned", "returned to the client"),
                            ("disposed", "disposed of"),
                        ],
                        max_length=20,
                        verbose_name="what happened",
                    ),
                ),
                ("at", models.DateTimeField()),
                ("day_only", models.BooleanField(default=False, editable=False)),
                (
                    "party",
                    models.CharField(
                        blank=True, max_length=200, verbose_name="who, if outside the laboratory"
                    ),
                ),
                ("where", models.CharField(blank=True, max_length=300, verbose_name="where")),
                (
                    "condition",
                    models.CharField(blank=True, max_length=500, verbose_name="condition"),
                ),
                ("note", models.CharField(blank=True, max_length=1000, verbose_name="note")),
                (
                    "recorded_at",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                (
                    "holder",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "place",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="samples.place",
                    ),
                ),
                (
                    "sample",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="custody",
                        to="samples.sample",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Exclusion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("characteristic", models.CharField(blank=True, max_length=50)),
                ("reason", models.TextField()),
                ("excluded_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "excluded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "unit",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="exclusions",
                        to="projects.soilunit",
                    ),
                ),
                (
                    "sample",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="samples.sample",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("unit", "sample", "characteristic"), name="one_exclusion_of_a_value"
                    )
                ],
            },
        ),
        migrations.AddIndex(
            model_name="sample",
            index=models.Index(fields=["test_by", "id"], name="samples_by_deadline"),
        ),
        migrations.AddIndex(
            model_name="sample",
            index=models.Index(fields=["description", "id"], name="samples_by_soil"),
        ),
        migrations.AddIndex(
            model_name="sample",
            index=models.Index(fields=["keeper_key", "id"], name="samples_by_keeper"),
        ),
        ForbidChanges("custodyevent"),
        IndexDescending("sample", "test_by"),
        IndexDescending("sample", "description"),
        IndexDescending("sample", "keeper_key"),
        IndexTrigrams("sample"),
    ]
