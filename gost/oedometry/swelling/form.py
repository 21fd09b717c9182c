"""The cells and results of a swelling test."""

from dataclasses import replace

from gost.declaration import Listing, Output, Precision, Section
from gost.fields import Number
from gost.instruments import Need
from gost.naming.form import WATER_CONTENT
from gost.naming.scale import Scale, below, beyond, up_to
from gost.oedometry import form, soaked_tests
from gost.physical import weighings
from gost.physical.tins import water_content_result
from gost.text import Text
from gost.units import KILOPASCAL, MILLIMETRE

STANDARD = "ГОСТ 12248.6-2020"
SWELLING_HOURS = 16
#: kPa, by the specimen's row.
USUAL_PRESSURES = (0, 25, 50, 100, 200, 400)

GRADES = Scale(
    below("0.04", "non_swelling"),
    up_to("0.08", "slightly_swelling"),
    up_to("0.12", "moderately_swelling"),
    beyond("highly_swelling"),
)

SECTIONS = (
    Section(Text("Soil", "Грунт"), (WATER_CONTENT,)),
    soaked_tests.programme_section(
        Text("Unless stated, one step.", "Если не указана — нагрузка в одну ступень."),
        soaked_tests.hours_field(
            "swelling_hours",
            Text("Stable after soaking for", "Время стабилизации набухания"),
            SWELLING_HOURS,
        ),
    ),
)

SWELL_STRAIN = form.strain("swell_strain", Text("Swell strain", "Относительное набухание"), "ε_sw")
SWOLLEN_WATER_CONTENT = water_content_result(
    "swollen_water_content",
    Text("Water content after swelling", "Влажность набухания"),
    "w_sw",
    headline=False,
)
TABLES = (
    form.specimens_table(
        before=(
            form.pressure(
                "planned_pressure",
                Text("Soak at", "Замочить при"),
                "p",
                hint=Text(
                    "0 for free swell. Unless stated: 0, 25, 50, 100, 200 and 400, by row.",
                    "0 — свободное набухание. Если не указано: 0, 25, 50, 100, 200 и 400 "
                    "по порядку строк.",
                ),
            ),
        ),
        after=(
            Number(
                "wetting_correction",
                Text("Filters' rise", "Поправка на фильтры"),
                symbol="r_w",
                unit=MILLIMETRE,
                least=-1,
                most=1,
                seldom=True,
                hint=Text(
                    "The rise that wetting gives with no soil; negative for a fall.",
                    "Подъём при замачивании прибора без грунта; осадка — со знаком минус.",
                ),
            ),
            weighings.mass("final_filled_mass", Text("Swollen", "После набухания"), required=False),
            weighings.mass("dry_filled_mass", Text("Dried", "После сушки"), required=False),
            replace(SWOLLEN_WATER_CONTENT, label=Text("Final water", "Влажность набухания")),
        ),
    ),
    form.readings_table(),
    form.CALIBRATION,
)
SWELL = Listing(
    "swell",
    Text("Swell of each specimen", "Набухание образцов"),
    (
        form.OF_SPECIMEN,
        form.AT_PRESSURE,
        Output(
            "rise",
            Text("Corrected rise", "Подъём с поправкой"),
            symbol="Δh_sw",
            unit=MILLIMETRE,
            precision=2,
        ),
        SWELL_STRAIN,
    ),
)

GRADE = Output(
    "swelling_grade",
    Text("Grade by free swell", "Разновидность по набуханию"),
    precision=Precision.WORDS,
    headline=True,
    options={
        "non_swelling": Text("non-swelling", "ненабухающий"),
        "slightly_swelling": Text("slightly swelling", "слабонабухающий"),
        "moderately_swelling": Text("moderately swelling", "средненабухающий"),
        "highly_swelling": Text("highly swelling", "сильнонабухающий"),
    },
)
RESULTS = (
    form.strain("free_swell", Text("Free swell", "Свободное набухание"), "ε_sw0", headline=True),
    GRADE,
    SWOLLEN_WATER_CONTENT,
    Output(
        "swelling_pressure",
        Text("Swelling pressure", "Давление набухания"),
        symbol="p_sw",
        unit=KILOPASCAL,
        precision=0,
        headline=True,
    ),
    Output(
        "swelling_pressure_basis",
        Text("The swelling pressure is", "Оценка давления набухания"),
        precision=Precision.WORDS,
        headline=True,
        options={
            "interpolated": Text("interpolated", "получено интерполяцией"),
            "extrapolated": Text("extrapolated", "получено экстраполяцией"),
            "not_reached": Text("not reached", "не достигнуто"),
            "below_range": Text("not above the least pressure", "не выше наименьшего давления"),
            "no_swelling": Text("absent: no swelling", "грунт не набухает"),
        },
    ),
)
NEEDS = (
    *form.OEDOMETERS,
    replace(
        weighings.balance("ring_mass", "filled_mass", "final_filled_mass", "dry_filled_mass"),
        optional=True,
    ),
    Need(
        name="oven",
        label=Text("Drying oven", "Сушильный шкаф"),
        kind="oven",
        fields=("dry_filled_mass",),
        optional=True,
    ),
)
