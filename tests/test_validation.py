"""The figures of docs/validation.md keep their targets."""

import pytest

from lugen.examples.findings import Findings
from lugen.examples.validation import CHECKS


@pytest.mark.validation
@pytest.mark.parametrize("name", CHECKS)
def test_the_targets_are_met(name, data):
    CHECKS[name](found := Findings())
    assert any(row[3:] != (None, None) for row in found.rows) and found.missed == []


def test_a_missed_target_is_noticed_and_published(tmp_path):
    (tmp_path / "page.md").write_text("Before\n<!-- check -->\nold\n<!-- end -->\nAfter")
    (found := Findings(tmp_path)).add("error", [1, float("nan")], "mm", high=2)
    found.publish("page.md", "check")
    assert found.missed and (tmp_path / "page.md").read_text().endswith(
        "| error | 1, nan | mm |\n\n<!-- end -->\nAfter"
    )
