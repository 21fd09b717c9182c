"""The cells and results of a suffosion test."""

from dataclasses import replace

from gost.declaration import Listing, Output, Section
from gost.fields import Choice
from gost.naming.form import WATER_CONTENT
from gost.oedometry import form, soaked_tests
from gost.physical import weighings
from gost.text import Text
from gost.units import KILOPASCAL, MILLIMETRE

STANDARD = "ГОСТ 12248.5-2020"
LEACHING_HOURS = 168
USUAL_TOP, USUAL_STEP = 300, 50

#: The state in which a specimen is loaded, in the order in which soil passes through them.
ROLES = {
    "natural": Text("at natural moisture", "при природной влажности"),
    "saturated": Text("after soaking", "после замачивания"),
    "leached": Text("after leaching", "после выщелачивания"),
}

SECTIONS = (
    Section(
        Text("Test", "Испытание"),
        (
            Choice(
                "scheme",
                Text("Scheme", "Схема"),
                choices={
                    "one_curve": Text("one curve", "одной кривой"),
                    "three_curves": Text("three curves", "трёх кривых"),
                },
                required=True,
            ),
            form.pressure(
                "natural_pressure",
                Text("Natural pressure", "Природное давление"),
                "p_e",
                required=True,
            ),
            form.pressure(
                "final_pressure",
                Text("Load up to", "Заданное давление"),
                "p",
                hint=Text(
                    "Unless stated, 300 or the natural pressure if greater.",
                    "Если не указано — 300, но не менее природного.",
                ),
            ),
            WATER_CONTENT,
        ),
    ),
    soaked_tests.programme_section(
        Text("50 unless stated.", "Если не указана — 50."),
        soaked_tests.hours_field(
            "leaching_hours",
            Text("Stable while leached for", "Время стабилизации при выщелачивании"),
            LEACHING_HOURS,
        ),
    ),
)

STRAIN = form.strain("strain", Text("Strain", "Относительное сжатие"), "ε")
SUFFOSION_STRAIN = form.strain(
    "suffosion_strain",
    Text("Suffosion strain", "Относительное суффозионное сжатие"),
    "ε_sf",
    headline=True,
)
TABLES = (
    form.specimens_table(
        before=(
            Choice(
                "role",
                Text("Loaded", "Нагружают"),
                choices=ROLES,
                hint=Text(
                    "For three curves. Unless stated: natural, soaked and leached, by row.",
                    "Для трёх кривых. Если не указано — по порядку строк: природный, "
                    "замоченный, выщелоченный.",
                ),
            ),
        ),
        after=(
            Output(
                "base_height",
                Text("Base height", "Расчётная высота"),
                symbol="h_0",
                unit=MILLIMETRE,
                precision=2,
            ),
            form.strain("suffosion_strain", Text("On leaching", "При выщелачивании"), "ε_sf"),
        ),
    ),
    form.readings_table(leaching=True),
    form.CALIBRATION,
)
SUFFOSION = Listing(
    "suffosion",
    Text("Strains by pressure", "Относительное сжатие по ступеням"),
    (
        form.AT_PRESSURE,
        form.strain("natural_strain", Text("Natural", "Природный"), "ε_e"),
        form.strain("saturated_strain", Text("Soaked", "Замоченный"), "ε_sat"),
        form.strain("leached_strain", Text("Leached", "Выщелоченный"), "ε_l"),
        form.strain("suffosion_strain", Text("Suffosion", "Суффозионное"), "ε_sf"),
    ),
)
RESULTS = (
    SUFFOSION_STRAIN,
    replace(form.AT_PRESSURE, label=Text("At a pressure of", "При давлении"), headline=True),
    Output(
        "initial_suffosion_pressure",
        Text("Initial suffosion pressure", "Начальное давление суффозионного сжатия"),
        symbol="p_sf",
        unit=KILOPASCAL,
        precision=0,
        headline=True,
    ),
)
NEEDS = (*form.OEDOMETERS, replace(weighings.balance("ring_mass", "filled_mass"), optional=True))
