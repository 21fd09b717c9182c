"""The fields and results of a soil's name."""

from gost.declaration import Output, Precision, Section
from gost.densities import DRY_DENSITY
from gost.fields import Choice, Flag
from gost.phases import DENSEST, LIGHTEST, WETTEST
from gost.properties import NAMING_SIZES, PROPERTIES, passing, taken
from gost.scope import SOIL_CLASSES
from gost.text import Text
from gost.units import PER_CENT

STANDARD = "ГОСТ 25100-2020"


WATER_CONTENT = taken("water_content", most=WETTEST)
PARTICLE_DENSITY = taken("particle_density", least=1, most=DENSEST)
PLASTICITY_FIELDS = (
    taken("liquid_limit", most=WETTEST),
    taken("plastic_limit", most=WETTEST),
    Flag(
        "non_plastic",
        PROPERTIES["non_plastic"].label,
        hint=Text(
            "Yes, if it cannot be rolled into a thread.",
            "«Да», если грунт не раскатывается в жгут.",
        ),
        takes="non_plastic",
    ),
)
PLASTICITY_INDEX = Output(
    "plasticity_index",
    Text("Plasticity index", "Число пластичности"),
    symbol="I_P",
    unit=PER_CENT,
    precision=1,
)

SECTIONS = (
    Section(
        Text("Physical properties", "Физические характеристики"),
        (
            WATER_CONTENT,
            *PLASTICITY_FIELDS,
            taken("density", least=LIGHTEST, most=DENSEST),
            PARTICLE_DENSITY,
            taken("organic_content", most=100),
        ),
    ),
    Section(
        Text("Grading", "Гранулометрический состав"),
        (
            *(taken(passing(size), most=100) for size in NAMING_SIZES),
            taken("uniformity_coefficient", least=1, most=1_000_000),
            Choice(
                "grain_shape",
                Text("Grains over 2 mm", "Частицы крупнее 2 мм"),
                choices={
                    "rounded": Text("rounded", "окатанные"),
                    "angular": Text("angular", "неокатанные"),
                },
            ),
        ),
    ),
)

RESULTS = (
    Output("name", Text("Name", "Наименование"), precision=Precision.WORDS, headline=True),
    Output(
        "name_en",
        Text("Name in English", "Наименование по-английски"),
        precision=Precision.WORDS,
        headline=True,
        only_in="en",
    ),
    Output(
        "soil_class",
        Text("Group of soils", "Группа грунтов"),
        precision=Precision.WORDS,
        options=SOIL_CLASSES,
    ),
    PLASTICITY_INDEX,
    Output(
        "liquidity_index",
        Text("Liquidity index", "Показатель текучести"),
        symbol="I_L",
        precision=2,
    ),
    DRY_DENSITY,
    Output("void_ratio", Text("Void ratio", "Коэффициент пористости"), symbol="e", precision=3),
    Output("porosity", Text("Porosity", "Пористость"), symbol="n", unit=PER_CENT, precision=1),
    Output(
        "saturation",
        Text("Degree of saturation", "Коэффициент водонасыщения"),
        symbol="S_r",
        precision=2,
    ),
)
