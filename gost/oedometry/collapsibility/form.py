"""The worksheet of a collapsibility test, and its results."""

from dataclasses import replace
from decimal import Decimal

from gost.compaction.standard.soils import SOILS
from gost.declaration import Listing, Output, Precision, Section, Table
from gost.densities import DENSITY, DRY_DENSITY
from gost.fields import Choice, Label, Number
from gost.naming import form as naming
from gost.oedometry import form as common
from gost.oedometry.form import AT_PRESSURE, OF_SPECIMEN, pressure, strain
from gost.phases import WETTEST
from gost.physical import tins
from gost.physical.weighings import balance, mass
from gost.text import Text
from gost.units import CELSIUS, CUBIC_CM, HOUR, KILOPASCAL, MILLIMETRE, PER_CENT

STANDARD = "ГОСТ 23161-2012"
SCHEMES = {
    "one_curve": Text("one curve", "одна кривая"),
    "two_curves": Text("two curves", "две кривые"),
    "combined": Text("combined", "комбинированная"),
    "several_curves": Text("four or five curves", "четыре — пять кривых"),
}
WITH_TWIN = ("two_curves", "several_curves")
ROLES = {
    "natural": Text("natural", "природный"),
    "saturated": Text("saturated", "замоченный"),
    "moistened": Text("moistened", "увлажнённый"),
}
GRADES = {
    "not_collapsible": Text("not collapsible", "непросадочный"),
    "slight": Text("slightly collapsible", "слабопросадочный"),
    "medium": Text("moderately collapsible", "среднепросадочный"),
    "strong": Text("strongly collapsible", "сильнопросадочный"),
    "extreme": Text("extremely collapsible", "чрезвычайно просадочный"),
}


def _water(name: str, label: Text, symbol: str, *, seldom: bool = False) -> Number:
    return Number(name, label, symbol=symbol, unit=PER_CENT, most=WETTEST, seldom=seldom)


def _water_found(name: str, label: Text, symbol: str) -> Output:
    return tins.water_content_result(name, label, symbol, headline=False)


def _hours(name: str, label: Text) -> Number:
    return Number(name, label, unit=HOUR, most=10_000, seldom=True)


SECTIONS = (
    Section(
        Text("Scheme", "Схема испытания"),
        (
            Choice("scheme", Text("Scheme", "Схема"), choices=SCHEMES, required=True),
            pressure(
                "natural_pressure",
                Text("Natural pressure", "Природное давление"),
                "p_e",
                required=True,
            ),
            pressure(
                "saturated_pressure",
                Text("The same when saturated", "То же при водонасыщении"),
                "p_sat",
            ),
            pressure(
                "design_pressure",
                Text("With the foundation or fill", "С фундаментом или насыпью"),
                "p_Σ",
            ),
            pressure(
                "final_pressure",
                Text("Load up to", "Нагружать до"),
                "p_з",
                hint=Text(
                    "For the board, if not as the pressures above imply.",
                    "Для стенда, если не по давлениям выше.",
                ),
            ),
            Choice(
                "soil_kind",
                Text("Kind of soil", "Вид грунта"),
                choices={name: soil.label for name, soil in SOILS.items()}
                | {"loam": Text("loam", "суглинок")},
                hint=Text("Sets the least time of soaking.", "Задаёт срок замачивания."),
            ),
            Label("structure", Text("Structure", "Сооружение")),
        ),
    ),
    Section(
        Text("The sample's properties", "Характеристики пробы"),
        (
            naming.WATER_CONTENT,
            *naming.PLASTICITY_FIELDS,
            Number(
                "plasticity_index",
                naming.PLASTICITY_INDEX.label,
                symbol="I_P",
                unit=PER_CENT,
                most=WETTEST,
                hint=Text("If the limits are not known.", "Если границы неизвестны."),
            ),
            naming.PARTICLE_DENSITY,
        ),
    ),
    Section(
        Text("Soaking", "Замачивание"),
        (
            pressure(
                "soaking_pressure",
                Text("In the combined scheme, soak at", "По комбинированной схеме замочить при"),
                "",
            ),
            Number(
                "water_temperature",
                Text("Temperature of the water", "Температура воды"),
                unit=CELSIUS,
                most=100,
            ),
            Number("head_gradient", Text("Head gradient", "Градиент напора"), most=1000),
        ),
        seldom=True,
        wanted_by=("combined",),
    ),
)

COLLAPSE_STRAIN = strain(
    "collapse_strain", Text("Collapse strain", "Относительная просадочность"), "ε_sl", headline=True
)
INITIAL_PRESSURE = Output(
    "initial_collapse_pressure",
    Text("Initial collapse pressure", "Начальное просадочное давление"),
    symbol="p_sl",
    unit=KILOPASCAL,
    precision=-1,
)
INITIAL_WATER = _water_found(
    "initial_collapse_water_content",
    Text("Initial collapse water content", "Начальная просадочная влажность"),
    "w_sl",
)
_WATER = _water_found("water_content", naming.WATER_CONTENT.label, "w")
_NAMED = {output.name: output for output in naming.RESULTS}

TABLES = (
    common.specimens_table(
        before=(Choice("role", Text("Role", "Роль"), choices=ROLES, required=True),),
        after=(
            Output("volume", Text("Volume", "Объём"), symbol="V", unit=CUBIC_CM, precision=1),
            _hours("presoak_hours", Text("Soaked before loading", "Замачивание до нагрузки")),
            _hours("rest_hours", Text("Rest after wetting", "Выдержка после увлажнения")),
            mass(
                "final_filled_mass",
                Text("With soil, after", "С грунтом после опыта"),
                required=False,
                seldom=True,
            ),
            _water("final_water_content", Text("After", "После опыта"), "w_k", seldom=True),
        ),
        usual_rows=2,
    ),
    Table(
        name="wetting",
        label=Text("Wetting to a set water content", "Увлажнение до заданной влажности"),
        columns=(
            replace(common.SPECIMEN, required=True),
            mass("natural_mass", Text("Ring with natural soil", "Кольцо с природным грунтом")),
            _water("natural_water_content", Text("Natural", "Природная"), "w"),
            _water("target_water_content", Text("Wanted", "Заданная"), "w_з"),
            Output(
                "water_to_add",
                Text("Water to add", "Добавить воды"),
                symbol="Q",
                unit=CUBIC_CM,
                precision=1,
            ),
            _water_found("water_content_reached", Text("Reached", "Полученная"), "w"),
        ),
        named_by=("specimen",),
        qualifier=Text("wetting", "увлажнение"),
        usual_rows=2,
        max_rows=common.MAX_SPECIMENS,
        seldom=True,
        wanted_by=("several_curves",),
        hint=Text(
            "After its rest, enter the wetted ring's mass among the specimens.",
            "После выдержки внесите массу увлажнённого кольца в таблицу образцов.",
        ),
    ),
    common.readings_table(),
    Table(
        name="tins",
        label=Text("Water content after the test", "Влажность после испытания"),
        columns=(common.SPECIMEN, *tins.COLUMNS),
        named_by=("tin",),
        usual_rows=4,
        max_rows=4 * common.MAX_SPECIMENS,
        seldom=True,
    ),
    common.CALIBRATION,
)

RESULTS = (
    COLLAPSE_STRAIN,
    replace(
        AT_PRESSURE,
        name="highest_pressure",
        label=Text("At a pressure of", "При давлении"),
        symbol="p_з",
        headline=True,
    ),
    replace(INITIAL_PRESSURE, headline=True),
    Output(
        "grade",
        Text("Grade", "Разновидность грунта"),
        precision=Precision.WORDS,
        options=GRADES,
        headline=True,
    ),
    strain(
        "own_collapse_strain",
        Text(
            "Natural specimen's collapse on soaking",
            "Просадочность природного образца при замачивании",
        ),
        "ε_sl",
    ),
    strain("free_swell", Text("Free swell", "Свободное относительное набухание"), "ε_sw"),
    Output(
        "base_height",
        Text("Height at the natural pressure", "Высота образца при природном давлении"),
        symbol="h_0",
        unit=MILLIMETRE,
        precision=2,
    ),
    naming.PLASTICITY_INDEX,
)

COLLAPSE = Listing(
    "collapse",
    Text("Collapse by pressure", "Просадочность по ступеням"),
    (
        AT_PRESSURE,
        strain("natural_strain", Text("Natural", "Природный"), "ε_e"),
        strain("soaked_strain", Text("Soaked", "Замоченный"), "ε_w"),
        replace(COLLAPSE_STRAIN, label=Text("Collapse", "Просадочность")),
        INITIAL_WATER,
    ),
)
PARTIAL = Listing(
    "partial_collapse",
    Text("Collapse on partial wetting", "Просадочность при неполном водонасыщении"),
    (OF_SPECIMEN, _WATER, AT_PRESSURE, COLLAPSE_STRAIN),
)
MOISTENED = Listing(
    "moistened",
    Text("Where each moistened specimen collapses", "Начало просадки увлажнённых образцов"),
    (OF_SPECIMEN, _WATER, INITIAL_PRESSURE),
)
PHYSICAL = Listing(
    "physical",
    Text("Physical properties of the specimens", "Физические характеристики образцов"),
    (
        OF_SPECIMEN,
        _WATER,
        _NAMED["liquidity_index"],
        DENSITY,
        DRY_DENSITY,
        _NAMED["void_ratio"],
        _NAMED["saturation"],
    ),
    aside=True,
)
FINAL = Listing(
    "final",
    Text("After the test", "После испытания"),
    (OF_SPECIMEN, _WATER, DRY_DENSITY),
    aside=True,
)

NEEDS = (
    *(replace(need, clause=f"{STANDARD}, 6.1") for need in common.OEDOMETERS),
    replace(
        balance("ring_mass", "filled_mass", "natural_mass", "final_filled_mass"),
        largest_error=Decimal("0.01"),
        clause=f"{STANDARD}, 6.2",
    ),
    *(replace(need, optional=True) for need in tins.NEEDS),
)
