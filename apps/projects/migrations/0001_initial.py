from decimal import Decimal

import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import apps.core.searching
from apps.core.indexes import IndexDescending, IndexTrigrams


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Client",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(max_length=300, unique=True, verbose_name="organisation"),
                ),
                ("address", models.CharField(blank=True, max_length=300, verbose_name="address")),
                (
                    "contacts",
                    models.CharField(
                        blank=True, max_length=300, verbose_name="telephone and e-mail"
                    ),
                ),
                (
                    "search_text",
                    apps.core.searching.FoldedField("name", blank=True, editable=False),
                ),
                (
                    "members",
                    models.ManyToManyField(
                        blank=True, related_name="clients", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "verbose_name": "client",
            },
        ),
        migrations.CreateModel(
            name="Project",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(max_length=50, unique=True, verbose_name="project code")),
                ("name", models.CharField(max_length=500, verbose_name="project name")),
                ("location", models.CharField(blank=True, max_length=500, verbose_name="location")),
                ("contract", models.CharField(blank=True, max_length=200, verbose_name="contract")),
                (
                    "required_ratio",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        help_text="From the client's design. A field test may state another for its layer.",
                        max_digits=3,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(Decimal("0.5")),
                            django.core.validators.MaxValueValidator(Decimal("1.2")),
                        ],
                        verbose_name="required compaction ratio",
                    ),
                ),
                (
                    "for_bridges",
                    models.BooleanField(
                        default=False,
                        help_text="Design values are then given at α = 0.90 and 0.98 too.",
                        verbose_name="has bridges",
                    ),
                ),
                (
                    "search_text",
                    apps.core.searching.FoldedField(
                        "code", "name", "location", blank=True, editable=False
                    ),
                ),
                (
                    "client",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="projects",
                        to="projects.client",
                        verbose_name="client",
                    ),
                ),
            ],
            options={
                "verbose_name": "project",
            },
        ),
        migrations.CreateModel(
            name="SoilUnit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.CharField(max_length=20, verbose_name="number of the unit")),
                (
                    "name",
                    models.CharField(
                        blank=True, max_length=300, verbose_name="description of the unit"
                    ),
                ),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="units",
                        to="projects.project",
                    ),
                ),
            ],
            options={
                "verbose_name": "soil unit",
                "constraints": [
                    models.UniqueConstraint(
                        fields=("project", "number"),
                        name="one_unit_of_a_number",
                        violation_error_message="The project already has a unit of this number.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Working",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(
                        help_text="As on the label: BH 1, Pit 2.",
                        max_length=100,
                        verbose_name="name of the working",
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("borehole", "borehole"),
                            ("trial_pit", "trial pit"),
                            ("excavation", "excavation"),
                            ("quarry", "quarry"),
                            ("outcrop", "outcrop"),
                            ("fill", "fill or stockpile"),
                            ("other", "other place"),
                        ],
                        default="borehole",
                        max_length=20,
                        verbose_name="kind of working",
                    ),
                ),
                (
                    "place",
                    models.CharField(
                        blank=True, max_length=200, verbose_name="chainage or coordinates"
                    ),
                ),
                (
                    "search_text",
                    apps.core.searching.FoldedField("name", blank=True, editable=False),
                ),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="workings",
                        to="projects.project",
                    ),
                ),
            ],
            options={
                "verbose_name": "working",
                "constraints": [
                    models.UniqueConstraint(
                        fields=("project", "name"),
                        name="one_working_of_a_name",
                        violation_error_message="The project already has a working of this name.",
                    )
                ],
            },
        ),
        IndexTrigrams("working"),
        IndexDescending("project", "code"),
    ]
