"""The approvals queue judges many runs at once, and must judge each as its own page does."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from apps.journals import services as signing
from apps.journals.dossier import Dossier, dossiers_of
from apps.testruns.models import Status, TestRun
from apps.testruns.outfit import Outfit, choose
from apps.testruns.second_look import second_look, second_look_at_each
from tests.reports.test_control import point
from tests.worksheets import loam, moisture


def submit_a_days_work(lab, reference, temperature):
    """A corrected test in a room of its own, its lookalike, and a field point with its source."""
    sample = lab.new_sample()
    lab.happen(sample, "stored", place=lab.place(f"Shelf {temperature}"))
    lab.tare(str(temperature), "20.00")
    run = lab.filled(moisture(), sample)
    choose(run, Outfit({"tin_balance": lab.balance()}, lab.room(temperature)), by=lab.technician)
    lab.enter(run, "tins.1.tin", str(temperature), by=lab.colleague)
    signing.sign(lab.stored(run), lab.signer(lab.colleague))
    field_point = point(lab, reference, "2050")
    lab.enter(field_point, "required_ratio", "0.95")
    for each in (run, field_point):
        signing.sign(lab.stored(each), lab.signer(lab.technician))
    return run


def test_the_queue_makes_no_more_queries_for_more_tests(lab):
    reference, browser, counts = lab.approved(loam()).runs.get(), lab.browser(lab.head), []
    for temperature in (21, 22):
        submit_a_days_work(lab, reference, temperature)
        with CaptureQueriesContext(connection) as queries:
            shown = browser.get("/runs/approvals/").context["form"].entries
        counts.append((len(shown), len(queries)))
    assert counts == [(2, counts[0][1]), (4, counts[0][1])]


def test_no_test_in_the_queue_is_judged_by_anothers_records(lab):
    reference = lab.approved(loam()).runs.get()
    cool, hot = (submit_a_days_work(lab, reference, each) for each in (21, 35))
    together = dossiers_of(TestRun.objects.filter(status=Status.SUBMITTED).order_by("pk"))
    rooms = {each.run: each.circumstances["room"] for each in together}
    assert (rooms[cool]["temperature"], rooms[hot]["temperature"]) == (["21"], ["35"])
    looks = second_look_at_each([each.records for each in together], lab.head)
    for listed, notices in zip(together, looks, strict=True):
        alone = Dossier(lab.reread(listed.run))
        assert (listed.digest, listed.outcome) == (alone.digest, alone.outcome)
        assert (listed.performers, listed.yet_to_sign) == (alone.performers, [])
        assert notices == second_look(alone.records, lab.head)
