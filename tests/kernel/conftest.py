import pytest

from actors.sim.engine import SimEngine


@pytest.fixture
def engine():
    engine = SimEngine()
    yield engine
    engine.close()
