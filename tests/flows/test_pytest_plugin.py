import subprocess
import sys
from pathlib import Path

from PIL import Image

TESTS = """
import sys
import pytest

def test_nothing_heavy_is_loaded_until_a_test_asks():
    assert "droidsim.pytest_plugin" in sys.modules
    assert not {"device.app", "yaml", "ray", "PIL"} & set(sys.modules)

def test_options(device):
    assert (device.rig.engine.name, device.config.api_level) == ("sim", 19)

@pytest.mark.droidsim(engine="sim")
class TestMarked:
    @pytest.mark.droidsim(seed=9, config={"display": {"width": 400, "height": 800, "density": 160}})
    def test_fails(self, device):
        device.launch(device.install("app.py"))
        device.tap(text="Crash")
        assert not device.findings()

@pytest.mark.droidsim(sede=1)
def test_wrong_marker(device):
    pass
"""


def test_the_fixture_its_settings_and_what_a_failure_leaves(write, monkeypatch):
    monkeypatch.delenv("PYTEST_ADDOPTS", raising=False)
    Path("test_app.py").write_text(TESTS)
    options = ["--strict-markers", "--droidsim-engine=sim", "--droidsim-config=kitkat", "--droidsim-out=kept"]
    done = subprocess.run([sys.executable, "-m", "pytest", *options], capture_output=True, text=True)
    assert "1 failed, 2 passed, 1 error" in done.stdout
    assert "engine sim, seed 9" in done.stdout and "FATAL EXCEPTION: main" in done.stdout
    assert "takes only the keywords engine, seed and config" in done.stdout
    [folder] = Path("kept").iterdir()
    assert f"screenshot: {folder.resolve() / 'screen.png'}" in done.stdout
    assert "am_crash" in (folder / "logcat.txt").read_text("utf-8")
    with Image.open(folder / "screen.png") as image:
        assert image.size == (400, 800)
