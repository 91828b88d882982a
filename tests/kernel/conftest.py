import pytest

from actors.sim import SimEngine


@pytest.fixture
def engine():
    engine = SimEngine()
    yield engine
    engine.close()
