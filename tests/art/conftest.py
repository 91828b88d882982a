import pytest


@pytest.fixture(autouse=True)
def no_code_cache(monkeypatch):
    """So that each run of the tests translates."""
    monkeypatch.setenv("DROIDSIM_CACHE", "")
