"""Runs each toolkit test on a simulated thread, as app code runs, and collects what it logs."""

import pytest

from actors.sim.engine import SimEngine
from device.util.log import Log


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    if "phone" in pyfuncitem.funcargs:
        return None  # it drives a whole device from outside
    arguments = {name: pyfuncitem.funcargs[name] for name in pyfuncitem._fixtureinfo.argnames}

    def run():
        try:
            pyfuncitem.obj(**arguments)
        except (Exception, pytest.skip.Exception, pytest.fail.Exception) as error:
            return error
        return None

    engine = SimEngine()
    try:
        error = engine.call(run)
    finally:
        engine.close()
    if error is not None:
        raise error
    return True


@pytest.fixture
def warnings(monkeypatch):
    logged = []
    monkeypatch.setattr(Log, "w", lambda tag, text: logged.append(text))
    return logged
