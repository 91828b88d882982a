from pathlib import Path

import pytest

from droidsim import Device

APK = Path(__file__).parent / "parts.apk"
PACKAGE = "com.example.parts"
SMALL = {"display": {"width": 480, "height": 800, "density": 160}}


class Parts:
    """The app of app/, on a device."""

    def __init__(self, device):
        self.device, self._heard = device, 0
        device.launch(device.install(APK))

    def said(self, *starts):
        """What it has logged since the last call; with `starts`, just the lines that begin so."""
        lines = [line.partition(": ")[2] for line in self.device.logcat().splitlines() if " I Parts" in line]
        news, self._heard = lines[self._heard :], len(lines)
        return [line for line in news if line.startswith(starts or "")]

    def tap(self, text):
        self.said()
        self.device.tap(text=text)
        self.device.wait(200, settle=True)


@pytest.fixture
def app():
    with Device(config=SMALL) as device:
        yield Parts(device)
        assert device.findings() == []
