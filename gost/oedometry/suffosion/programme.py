"""How a suffosion test is run: what is done to each specimen, and in which order."""

from decimal import Decimal

from gost.oedometry.routine import HOUR, Routine, steps_to
from gost.oedometry.soaked_tests import LOADING_HOURS, criterion_of, setting
from gost.oedometry.stages import Criterion, Specimen, Stage, State
from gost.oedometry.suffosion import form
from gost.rows import Row

NATURAL, SATURATED, LEACHED = _ORDER = tuple(form.ROLES)


def condition(state: State) -> str:
    return LEACHED if state.leached else SATURATED if state.soaked else NATURAL


def role_of(head: Row, specimen: Specimen) -> str | None:
    """The condition in which it is loaded."""
    if (scheme := head.text("scheme")) != "three_curves":
        return NATURAL if scheme else None
    if specimen.row.lacks("role"):
        return dict(enumerate(_ORDER, 1)).get(specimen.row.position or 1)
    return specimen.row.text("role")


def programme(head: Row, specimen: Specimen) -> list[State]:
    role, step = role_of(head, specimen), setting(head, "pressure_step", form.USUAL_STEP)
    usual_top = max(head.number("natural_pressure") or 0, form.USUAL_TOP)
    top = setting(head, "final_pressure", usual_top)
    if role is None or step is None or top is None:
        return []
    # The bench may have left the plan, and water never goes with a change of load.
    beyond_role = (
        stage.pressure
        for stage in specimen.stages
        if _ORDER.index(condition(stage.state)) > _ORDER.index(role)
    )
    top = next(beyond_role, max(top, specimen.highest_pressure))
    own = _ORDER.index(role)
    return [
        *(_state(Decimal(0), each) for each in _ORDER[1 : own + 1]),
        *(_state(pressure, role) for pressure in steps_to(top, step)),
        *(_state(top, each) for each in _ORDER[own + 1 :]),
    ]


def criterion(head: Row, specimen: Specimen, stage: Stage) -> Criterion | None:
    """Salt goes in the first leached stage, which is therefore the long one."""
    if stage is next((each for each in specimen.stages if each.state.leached), None):
        return criterion_of(head, "leaching_hours", form.LEACHING_HOURS)
    if not stage.pressure and not stage.state.soaked:
        return Criterion(None)
    return criterion_of(head, "loading_hours", LOADING_HOURS)


def _state(pressure: Decimal, role: str) -> State:
    return State(pressure, soaked=role != NATURAL, leached=role == LEACHED)


ROUTINE = Routine(
    programme=programme, criterion=criterion, first_readings=(5, 10, 30), later_interval=24 * HOUR
)
