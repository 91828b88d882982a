import pytest

from droidsim import Finding
from droidsim.cli.common import exit_status


@pytest.mark.parametrize(
    ("kinds", "failed", "status"),
    [
        ([], False, 0),
        ([], True, 1),
        (["leak"], False, 1),
        (["unsupported", "unsupported"], False, 4),
        (["unsupported"], True, 4),
        (["unsupported", "crash"], False, 1),
        (["assertion", "unsupported"], True, 1),
    ],
)
def test_exit_status(kinds, failed, status):
    assert exit_status([Finding(kind, "com.example", "", "") for kind in kinds], failed) == status
