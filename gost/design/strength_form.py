"""The worksheet for a soil unit's strength."""

from dataclasses import replace

from gost.declaration import STRUCK_OUT, Listing, Output, Precision, Section, Table
from gost.design import estimates, form
from gost.fields import Choice, Label, Number
from gost.strength.line import COHESION, FRICTION_ANGLE, TAN_FRICTION
from gost.text import Text
from gost.units import KILOPASCAL

_MOST_KILOPASCALS = 100_000
_TEST = Label("test", Text("Test", "Испытание"))
_OF_TEST = Output("test", _TEST.label, precision=Precision.WORDS)
_STRENGTH = (TAN_FRICTION, replace(FRICTION_ANGLE, headline=True), replace(COHESION, headline=True))


def _typed(output: Output, most: int) -> Number:
    return Number(
        output.name, output.label, symbol=output.symbol, unit=output.unit, most=most, required=True
    )


def _stress(name: str, en: str, ru: str, symbol: str) -> Number:
    return Number(
        name,
        Text(en, ru),
        symbol=symbol,
        unit=KILOPASCAL,
        least=1,  # which also catches one typed in MPa
        most=_MOST_KILOPASCALS,
        required=True,
    )


SECTIONS = (
    Section(
        Text("Treatment", "Обработка"),
        (
            form.UNIT,
            Choice(
                "treatment",
                Text("Way of treatment", "Способ обработки"),
                choices={
                    "each_test": Text("by each test's tan φ and c", "по tg φ и c испытаний"),
                    "all_pairs": Text("one line through all pairs", "одной прямой по всем парам"),
                },
                hint=Text(
                    "If empty, by each test. One line gives no design values.",
                    "Если не указан — по испытаниям. Одна прямая не даёт расчётных значений.",
                ),
            ),
            form.FOR_BRIDGES,
        ),
    ),
)
TESTS = Table(
    name="tests",
    label=Text("Tests", "Испытания"),
    columns=(
        _TEST,
        _typed(TAN_FRICTION, 10),
        _typed(COHESION, _MOST_KILOPASCALS),
        form.IS_OUTLIER,
        STRUCK_OUT,
    ),
    named_by=("test",),
    usual_rows=estimates.FEWEST_VALUES,
    max_rows=form.MAX_ROWS,
)
PAIRS = Table(
    name="pairs",
    label=Text("Pairs of stresses", "Пары напряжений"),
    columns=(
        _TEST,
        _stress("normal_stress", "Normal stress", "Нормальное напряжение", "σ"),
        _stress("shear_strength", "Shear strength", "Сопротивление срезу", "τ"),
        STRUCK_OUT,
    ),
    named_by=("test",),
    usual_rows=3,
    max_rows=form.MAX_ROWS,
    hint=Text(
        "For tests that are not in the table above.", "Для испытаний, которых нет в таблице выше."
    ),
)
FITS = Listing("fits", Text("Each test's line", "Прямые испытаний"), (_OF_TEST, *_STRENGTH))
OUTLIERS, WORKING = form.listings(
    _OF_TEST,
    Output(
        "quantity",
        Text("Of", "Величина"),
        precision=Precision.WORDS,
        options={"tan_friction": Text("tan φ", "tg φ"), "cohesion": Text("c", "c")},
    ),
)
RESULTS = (
    form.COUNT,
    *_STRENGTH,
    *(
        replace(
            form.VARIATION,
            name=f"{name}_variation",
            label=Text("Coefficient of variation of {of}", "Коэффициент вариации {of}").fill(of=of),
        )
        for name, of in OUTLIERS.columns[1].options.items()
    ),
    *(form.at_confidence(each, ending) for ending in estimates.CONFIDENCES for each in _STRENGTH),
)
