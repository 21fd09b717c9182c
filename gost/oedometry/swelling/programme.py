"""How a swelling test is run: each specimen is loaded, and then soaked under that load."""

from decimal import Decimal

from gost.oedometry.routine import HOUR, Routine, steps_to
from gost.oedometry.soaked_tests import LOADING_HOURS, criterion_of, setting
from gost.oedometry.stages import Criterion, Specimen, Stage, State
from gost.oedometry.swelling.form import SWELLING_HOURS, USUAL_PRESSURES
from gost.rows import Row


def planned_pressure(specimen: Specimen) -> Decimal | None:
    usual = USUAL_PRESSURES[(specimen.row.position or 1) - 1]
    return setting(specimen.row, "planned_pressure", usual)


def programme(head: Row, specimen: Specimen) -> list[State]:
    top = planned_pressure(specimen)
    if top is None or head.spoils("pressure_step"):
        return []
    # The bench may have left the plan, and soaking never goes with a change of load.
    soaked = (stage.pressure for stage in specimen.stages if stage.state.soaked)
    top = next(soaked, max(top, specimen.highest_pressure))
    loading = steps_to(top, head.number("pressure_step") or top)
    return [*map(State, loading), State(top, soaked=True)]


def criterion(head: Row, specimen: Specimen, stage: Stage) -> Criterion | None:
    if stage.state.soaked:
        return criterion_of(head, "swelling_hours", SWELLING_HOURS)
    return criterion_of(head, "loading_hours", LOADING_HOURS) if stage.pressure else Criterion(None)


ROUTINE = Routine(
    programme=programme, criterion=criterion, first_readings=(5, 10, 30), later_interval=8 * HOUR
)
