import math
from decimal import Decimal
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gost
from gost import METHODS
from registers import logs
from registers.logs import layout, mapping
from registers.logs.channels import programme_of
from registers.results import UnreadableFileError

HEADING = "Time_s;ShearDeformation_mm;ShearPress_kPa\n"
PLAIN = HEADING + "0;0,00;0,0\n30;0,50;41,5\n60;1,00;62,0\n90;1,50;58,5\n"
ROWS = [
    {"elapsed": "0", "displacement": "0", "shear_stress": "0"},
    {"elapsed": "0.5", "displacement": "0.5", "shear_stress": "41.5"},
    {"elapsed": "1", "displacement": "1", "shear_stress": "62"},
    {"elapsed": "1.5", "displacement": "1.5", "shear_stress": "58.5"},
]


def read(text, method="direct_shear", columns=None, **options):
    log = layout.opened(text if isinstance(text, bytes) else text.encode())
    meant = mapping.guessed(log, programme_of(METHODS[method])) | options
    for name, changes in (columns or {}).items():
        meant["columns"][name] = {"negated": False} | meant["columns"].get(name, {}) | changes
    return logs.reduced(log, METHODS[method], meant).rows


def refusal(*arguments, **options):
    with pytest.raises(UnreadableFileError) as refused:
        read(*arguments, **options)
    return refused.value.cause.en


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        PLAIN.rstrip(),
        PLAIN.replace("_kPa", " K Pa"),
        ("Prüfung bei 20 °C\n" + PLAIN).encode("cp1252"),
        PLAIN.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
        PLAIN.replace(",", ".").replace(";", ","),
        PLAIN.replace(";", "   "),
        PLAIN.replace(";", " "),
        PLAIN.replace("\n", ";\n"),
        "\n".join(",".join(f'"{c}"' for c in line.split(";")) for line in PLAIN.splitlines()),
        "Образец;12\nВысота, мм;35,0\nДиаметр;71,4;мм\n\n" + PLAIN + "End of test\n",
        PLAIN.replace("60;", HEADING + "\n60;"),
        PLAIN.replace(HEADING, "Время;Сдвиг;Касательное напряжение\nс;мм;кПа\n").encode("cp1251"),
        "Time;Shear displacement [µm];Shear stress (MPa)\n31.12.2026 23:59:30;0;0\n"
        "01.01.2027 00:00:00;500;4.15E-2\n01.01.2027 00:00:30;1000;0.062\n"
        "01.01.2027 00:01:00;1 500;0.0585\n",
    ],
)
def test_a_log_reads_the_same_however_it_is_written(text):
    assert read(text) == ROWS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PLAIN + "120;2,0", "Line 6: the row is cut short"),
        (PLAIN + "120;2,00;5", "Line 6: the row is cut short"),
        (PLAIN + "120;2,00;\n", "Line 6: “” under “ShearPress_kPa”"),
        (PLAIN + "80;2,00;55,0\n", "Line 6: the time is earlier than on line 5"),
        (PLAIN + "120;2,00;NaN\n", "Line 6: “NaN”"),
        (PLAIN + "120;2,00;1.055\n", "Line 6: “1.055” under “ShearPress_kPa” has another decimal"),
        (PLAIN + "1.200;2,00;55,0\n", "Line 6: “1.200” under “Time_s” has another decimal"),
        (PLAIN + "120;2;00;55,0\n", "Line 6: the row has 4 cells"),
        (PLAIN + "120;2000,00;55,0\n", "Line 6: “ShearDeformation_mm” gives 2000 mm"),
        (PLAIN.replace("0;0,00;0,0", "0;err;err") + "99;2,00;55,0\n", "Line 2: “err”"),
        (HEADING + "0;0;0\n1;1;0,062\n2;2;0,05\n", "Line 3: “ShearPress_kPa” is at its greatest"),
        (HEADING, "No table of numbers"),
        (b"PK\x03\x04", "no text file"),
    ],
)
def test_a_fault_is_named_with_its_line(text, cause):
    assert cause in refusal(text)


def test_a_time_in_seconds_gives_minutes_short_enough_to_print():
    assert read(PLAIN.replace("90;", "2584;"))[-1]["elapsed"] == "43.067"


def test_a_profile_that_does_not_fit_the_headings_is_refused():
    assert "Line 1: the heading “ShearPress_kPa” says kPa" in refusal(
        PLAIN, columns={"shear_stress": {"unit": "MPa"}}
    )
    assert "no column “Tau”" in refusal(PLAIN, columns={"shear_stress": {"heading": "Tau"}})
    assert "choose its unit" in refusal(PLAIN.replace("_kPa", ""))


def test_one_phase_is_read_from_its_own_zero_and_with_its_sign_reversed():
    text = "Action;VerticalDeformation_mm;Deviator_kPa;PoreVolume_mm3\nCons;0.4;0;0\n"
    text += "Shear;1.2;0;-900\nShear;2.2;80;-1150\nShear;3.2;95;-1200\n"
    options = {"phase_heading": "Action", "phase": "shear", "from_first_row": True}
    rows = read(text, "triaxial", {"volume_change": {"negated": True}}, **options)
    assert [(row["axial_deformation"], row["volume_change"]) for row in rows] == [
        ("0", "0"),
        ("1", "0.25"),
        ("2", "0.3"),
    ]


def test_thinning_keeps_the_peak_even_when_a_higher_load_follows_beyond_the_limit():
    scatter, lines = Random(3), []
    for row in range(20_000):
        travel = row / 2000
        stress = 50 * (1 - math.exp(-3 * travel)) + 20 * max(travel - 8, 0) + scatter.gauss(0, 0.3)
        lines.append(f"{row};{travel:.4f};{stress + 4 * (row == 6543):.2f}\n")
    rows = read(HEADING + "".join(lines))
    within = max(Decimal(line.split(";")[2]) for line in lines[:14_280])  # a tenth of 71.4 mm
    whole = max(Decimal(line.split(";")[2]) for line in lines)
    kept = {Decimal(row["shear_stress"]) for row in rows}
    assert len(rows) <= 200
    assert {within, whole} <= kept


def test_an_oedometers_log_is_cut_into_stages():
    """ε is 0.0385 at 100 kPa and 0.0575 at 200, so Eoed = 0.1 / 0.019 = 5.3 MPa."""
    scatter, lines, before = Random(5), ["ID;DateTime;Press_kPa;Deformation_mm\n"], (0, 0)
    for stage, (pressure, strain) in enumerate([(50, 0.026), (100, 0.0385), (200, 0.0575)]):
        for step in range(3000):  # every half a minute; the load takes three rows to rise
            load = before[0] + (pressure - before[0]) * min((step + 1) / 3, 1)
            settled = before[1] + (strain - before[1]) * (1 - math.exp(-step / 60))
            seconds = 30 * (3000 * stage + step)
            lines.append(
                f"{step};{seconds};{load + scatter.gauss(0, 0.2):.2f};{25 * settled:.4f}\n"
            )
        before = (pressure, strain)
    rows = read("".join(lines), "oedometer", {"minutes": {"unit": "s"}})
    assert list(dict.fromkeys(row["pressure"] for row in rows)) == ["50", "100", "200"]
    assert rows[-1] == {"pressure": "200", "minutes": "1499.5", "gauge_1": "1.4375"}
    specimen = {"specimen": "1", "ring_height": "25", "ring_diameter": "87.4", "zero_1": "0"}
    tables = {"specimens": [specimen], "readings": [row | {"specimen": "1"} for row in rows]}
    outcome = gost.calculate({"method": "oedometer", "fields": {}, "tables": tables})
    assert "5.3" in outcome["results"].values()


def test_a_set_pressure_keeps_its_tenths():
    loads = [load for load in ("12.5", "37.5", "50.0") for _ in range(5)]
    log = "".join(f"{60 * row};{load};0.{row:02}\n" for row, load in enumerate(loads))
    rows = read(f"Time_s;Press_kPa;Deformation_mm\n{log}", "oedometer")
    assert list(dict.fromkeys(row["pressure"] for row in rows)) == ["12.5", "37.5", "50"]


def test_a_load_that_never_stops_rising_has_no_stages():
    rising = "".join(f"{120 * row};{20 * 1.1**row:.1f};0.1\n" for row in range(60))
    assert "Line 42: the pressure has changed 40 times" in refusal(
        "Time_s;Press_kPa;Deformation_mm\n" + rising, "oedometer"
    )


_PIECES = ["0", "1", "5,5", "-", "1e99", ";", ";", "\n", "\n", '"', "\t", "0:00:01", "\0", " ", "я"]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(_PIECES), max_size=25), st.integers(0, len(PLAIN)), st.booleans())
def test_a_damaged_log_is_read_or_refused_and_nothing_else(pieces, at, staged):
    text = PLAIN[:at] + "".join(pieces) + PLAIN[at:]
    if staged:
        text = text.replace("ShearPress", "Press").replace("ShearDeformation", "Deformation")
    try:
        rows = read(text, "oedometer" if staged else "direct_shear")
    except UnreadableFileError as error:
        rows, cause = [], error.cause.ru
        assert cause
    assert all(Decimal(value).is_finite() for row in rows for value in row.values())
