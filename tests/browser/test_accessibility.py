import pytest
from axe_playwright_python.sync_playwright import Axe

pytestmark = pytest.mark.browser

#: Who opens it, and its address in the demo.
PAGES = [
    ("head", "/"),
    ("head", "/runs/?status=submitted"),
    ("head", "/runs/11/"),
    ("head", "/runs/1/review/"),
    ("head", "/runs/approvals/"),
    ("head", "/oedometers/"),
    ("head", "/station/"),
    ("head", "/samples/deliveries/1/"),
    ("head", "/samples/1/"),
    ("head", "/projects/2/"),
    ("head", "/projects/2/receive/"),
    ("head", "/equipment/"),
    ("head", "/documents/1/"),
    ("client", "/"),
    ("client", "/password/"),
]


@pytest.mark.long
def test_the_main_pages_have_no_serious_accessibility_fault(log_in):
    pages = {person: log_in(person) for person in {person for person, _ in PAGES}}
    axe, faults = Axe(), []
    for person, address in PAGES:
        assert pages[person].goto(address).ok, address
        faults += [
            f"{address}: {violation['id']} in {node['html'][:120]}"
            for violation in axe.run(pages[person]).response["violations"]
            if violation["impact"] in ("serious", "critical")
            for node in violation["nodes"]
        ]
    assert faults == []
