"""Each method's results under the standard AGS4 headings that mean the same.

A heading is named without its group: `MC` in `LNMC` is `LNMC_MC`. `METH` is added to the method's
title, and `specimen` to the specimen's reference. g/cm³ and Mg/m³ are one unit.
"""

from collections.abc import Callable, Iterator
from decimal import Decimal

from apps.exchange.ags.approved import Approved, Values
from gost.numbers import round_to_figures
from registers.ags.writing import unique

Rows = Iterator[tuple[str, dict[str, str | None]]]

ABBREVIATIONS = {
    ("LLPL_TYPE", "GOST CONE"): "Balance cone of GOST 5180",
    ("LLPL_CONE", "76g/30deg"): "76g/30deg",
    ("CMPG_TYPE", "GOST 22733"): "Standard compaction of GOST 22733, which is not a Proctor test",
    ("IDEN_TYPE", "BALLOON"): "Rubber balloon",
}
_SECONDS_A_DAY = 86_400
#: A listing cuts a specimen's name to so many characters.
_LISTED_LENGTH = 20
_CONE = (
    "liquid limit by the 76 g, 30 deg balance cone at 10 mm; "
    "not comparable with a Casagrande or an 80 g fall cone limit"
)


def _row(group: str, **values: str | None) -> tuple[str, dict[str, str | None]]:
    return group, values


def _shifted(value: str | None, places: int) -> str | None:
    """Times a power of ten, with the same digits."""
    return value and f"{Decimal(value).scaleb(places):f}"


def _keyed(test: Approved, table: str, column: str) -> dict[str, Values]:
    """Each row under its name or position, kept apart from any that is spelled alike."""
    taken: set[str] = set()
    return {unique(row[column] or row["position"], taken): row for row in test.rows(table)}


def _specimens(test: Approved) -> dict[str, Values]:
    return _keyed(test, "specimens", "specimen")


def _water_content(test: Approved) -> Rows:
    is_natural = test.fields["water_content_kind"] != "hygroscopic"
    yield _row(
        "LNMC",
        MC=test.results["water_content"],
        ISNT="Y" if is_natural else "N",
        COMM=None if is_natural else "Hygroscopic water content of air-dry soil",
    )


def _total_water_content(test: Approved) -> Rows:
    yield _row("LNMC", MC=test.results["total_water_content"], REM="Includes ice")


def _plasticity(test: Approved) -> Rows:
    results = test.results
    yield _row(
        "LLPL",
        LL=results["liquid_limit"],
        PL="NP" if results["non_plastic"] else results["plastic_limit"],
        PI=results["plasticity_index"],
        TYPE="GOST CONE",
        CONE="76g/30deg",
        METH=f"{_CONE}; plastic limit by {test.fields['plastic_limit_way'] or 'rolling'}",
    )


def _ring_density(test: Approved) -> Rows:
    density, dry = test.results["density"], test.results["dry_density"]
    yield _row("LDEN", TYPE="LINEAR", MC=test.fields["water_content"], BDEN=density, DDEN=dry)


def _immersed_density(test: Approved) -> Rows:
    yield _row("LDEN", TYPE="IMMERSION", BDEN=test.results["density"])


def _particle_density(test: Approved) -> Rows:
    yield _row("LPDN", PDEN=test.results["particle_density"])


def _grading(test: Approved) -> Rows:
    """GRAG's fractions stay empty: they are bounded at 63 µm and 63 mm, and GOST's are not."""
    if test.results["composition"] == "microaggregate":
        return
    analysis = (test.fields["analysis"] or "").replace("_", " ")
    yield _row("GRAG", UC=test.results["uniformity_coefficient"], METH=analysis)
    for fraction in test.listing("fractions"):
        if fraction["lower_size"] and fraction["finer"]:
            yield _row("GRAT", SIZE=fraction["lower_size"], PERP=fraction["finer"])


def _organic_content(test: Approved) -> Rows:
    codes = {"organic_content": "OGM", "loss_on_ignition": "LOI", "organic_carbon": "TOC"}
    for name, code in codes.items():
        if value := test.results[name]:
            yield _row("GCHM", CODE=code, TTYP="SOLID_TOTAL", RESL=value, UNIT="%")


def _compaction(test: Approved) -> Rows:
    results = test.results
    yield _row(
        "CMPG",
        TESN="1",
        TYPE="GOST 22733",
        MAXD=results["max_dry_density"],
        MCOP=results["optimum_water_content"],
        REM="As tested, with no correction for coarse particles",
    )
    for key, point in _keyed(test, "points", "point").items():
        if point["dry_density"]:
            yield _row(
                "CMPT",
                CMPG_TESN="1",
                TESN=key,
                MC=point["water_content"],
                DDEN=point["dry_density"],
            )


def _field_density(test: Approved) -> Rows:
    yield _row(
        "IDEN",
        TESN=str(test.run_id),
        DATE=test.frozen["began"],
        TYPE="SAND" if test.method.name == "sand_cone" else "BALLOON",
        IDEN=test.results["density"],
        MC=test.fields["water_content"],
    )


def _ring(test: Approved, key: str, specimen: Values) -> tuple[str, dict[str, str | None]]:
    return _row(
        "CONG",
        specimen=key,
        TYPE="OEDOMETER",
        SDIA=specimen["ring_diameter"],
        HIGT=specimen["ring_height"],
        MCI=specimen["water_content"] or test.fields["water_content"],
        BDEN=specimen["density"],
        DDEN=specimen["dry_density"],
        IVR=specimen.get("initial_void_ratio"),
    )


def _oedometer(test: Approved) -> Rows:
    """CONS_INMV stays empty: neither m0 nor 1/Eoed is mv, which refers to a stage's own start."""
    for key, specimen in _specimens(test).items():
        yield _ring(test, key, specimen)
        void_ratio, name = specimen["initial_void_ratio"], specimen["specimen"]
        listed_as = (name or specimen["position"])[:_LISTED_LENGTH]
        stages = (each for each in test.listing("stages") if each["specimen"] == listed_as)
        for number, stage in enumerate(stages, 1):
            modulus = stage["oedometric_modulus"]
            remarks = [stage["branch"], f"strain {stage['strain']}"]
            yield _row(
                "CONS",
                specimen=key,
                INCN=str(number),
                IVR=void_ratio,
                INCF=stage["pressure"],
                INCE=stage["void_ratio"],
                REM="; ".join([*remarks, f"Eoed {modulus} MPa"] if modulus else remarks),
            )
            void_ratio = stage["void_ratio"]


def _consolidation(test: Approved) -> Rows:
    results = test.results
    yield _ring(test, "", test.rows("specimens")[0])
    yield _row(
        "CONS",
        INCN="1",
        INCF=results["pressure"],
        INSC=results["secondary_compression"],
        CVRT=results["cv_root_time_per_year"],
        CVLG=results["cv_log_time_per_year"],
    )


def _swelling(test: Approved) -> Rows:
    if free_swell := test.results["free_swell"]:
        yield _row("CONG", specimen="free", TYPE="SWELL", SATH=_shifted(free_swell, 2))
    basis = test.results["swelling_pressure_basis"]
    if basis in ("interpolated", "extrapolated"):
        pressure = test.results["swelling_pressure"]
        yield _row("CONG", TYPE="SWELLPRESS", SPRS=pressure, REM=f"The pressure is {basis}")


def _shrinkage(test: Approved) -> Rows:
    if limit := test.results["shrinkage_limit"]:
        yield _row("LSLT", SLIM=limit, MCI=test.results["initial_water_content"])


def _criterion(test: Approved, specimen: Values) -> str | None:
    output, name = test.method.table_named["specimens"].outputs["criterion"], specimen["criterion"]
    return output.show(name, "en") if name else None


def _direct_shear(test: Approved) -> Rows:
    results = test.results
    scheme = test.method.outputs["scheme"].show(results["scheme"] or "", "en")
    yield _row(
        "SHBG",
        CONS=f"{scheme}; soaked" if test.fields["soaked"] else scheme,
        PCOH=results["cohesion"],
        PHI=results["friction_angle"],
    )
    for key, specimen in _specimens(test).items():
        yield _row(
            "SHBT",
            TESN=key,
            NORM=specimen["normal_stress"],
            PEAK=specimen["strength"],
            PDIS=specimen["failure_displacement"],
            HGT=specimen["height"],
            CRIT=_criterion(test, specimen),
        )


def _triaxial(test: Approved) -> Rows:
    results = test.results
    scheme = results["scheme"].upper()
    if scheme == "UU":
        yield _row("TRIG", TYPE=scheme)
    else:
        yield _row("TREG", TYPE=scheme, COH=results["cohesion"], PHI=results["friction_angle"])
    # An approved test lists one failure for each specimen, in their order. Names may repeat.
    failures = test.listing("failures")
    for (key, specimen), failure in zip(_specimens(test).items(), failures, strict=True):
        shared = {
            "TESN": key,
            "SDIA": specimen["diameter"],
            "CELL": specimen["cell_pressure"],
            "DEVF": failure["deviator"],
            "STRN": _shifted(failure["failure_strain"], 2),
            "CU": failure["undrained_strength"],
            "REM": _criterion(test, specimen),
        }
        if scheme == "UU":
            yield _row("TRIT", **shared, SLEN=specimen["height"])
        else:
            pressures = {"BACK": specimen["back_pressure"], "PWPF": failure["pore_pressure"]}
            yield _row("TRET", **shared, **pressures, LEN=specimen["height"])


def _uniaxial(test: Approved) -> Rows:
    for key, specimen in _specimens(test).items():
        height, diameter, strength = specimen["height"], specimen["diameter"], specimen["strength"]
        if test.fields["soil_class"] == "semi_rock":
            yield _row("RUCS", specimen=key, SDIA=diameter, LEN=height, UCS=_shifted(strength, -3))
        else:
            strain = _shifted(specimen["failure_strain"], 2)
            yield _row("LUCT", specimen=key, DIA=diameter, SLEN=height, UCS=strength, STRA=strain)


def _permeability(test: Approved) -> Rows:
    if per_day := test.results["permeability"]:
        per_second = round_to_figures(Decimal(per_day) / _SECONDS_A_DAY, 2)
        yield _row(
            "PTST",
            TESN="1",
            K=f"{float(per_second):.1E}",
            TYPE=(test.fields["scheme"] or "constant_head").replace("_", " ").upper(),
            REM=f"Reduced to water at 10 degC; reported as {per_day} m/day",
        )


GROUPS: dict[str, Callable[[Approved], Rows]] = {
    "water_content": _water_content,
    "total_water_content": _total_water_content,
    "plasticity": _plasticity,
    "ring_density": _ring_density,
    "paraffin_density": _immersed_density,
    "neutral_liquid_density": _immersed_density,
    "particle_density": _particle_density,
    "grain_size": _grading,
    "organic_content": _organic_content,
    "compaction": _compaction,
    "sand_cone": _field_density,
    "balloon": _field_density,
    "oedometer": _oedometer,
    "consolidation": _consolidation,
    "swelling": _swelling,
    "shrinkage": _shrinkage,
    "direct_shear": _direct_shear,
    "triaxial": _triaxial,
    "uniaxial": _uniaxial,
    "permeability": _permeability,
}
