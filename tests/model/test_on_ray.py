"""A tour of the window system on live actors. DROIDSIM_MODEL_ENGINE=ray runs all of this folder there."""

import pytest

from droidsim import Device
from tests.model.conftest import SMALL
from tests.model.puppet import ALERT, RED, AppError, Puppet, focus, pixel, titles, window


def test_windows_keyboard_rotation_lock_and_crash():
    with Device("ray", config={"display": SMALL, "timeout_multiplier": 10}) as d:
        app = Puppet(d, permissions=[ALERT])
        with pytest.raises(AppError, match="permission denied for window type 2002"):
            app("add('phone', type=2002)")
        app("add('over', type=2038, context=service, gravity=Gravity.TOP | Gravity.LEFT)")
        assert (window(d, "over").frame, pixel(d, 100, 100)) == ((0, 48, 200, 248), RED)

        app(
            "field = EditText(a); field.set_id('field'); AlertDialog.Builder(a).set_title('ask').set_view(field).show()"
        )
        d.tap(id="field")
        d.tap(text="k")
        assert (titles(d)[2:], app("field.get_text()")) == (["over", "InputMethod", "ask", "Main"], "k")
        d.press("back")
        d.press("back")

        app.life()
        d.rotate(90)
        assert window(d, "Main").frame == (0, 0, 1280, 720)
        assert "Main.destroy Main.create" in app.life()
        d.press("power")
        d.press("power")
        assert focus(d) == "NotificationShade"
        d.press("menu")

        app("Handler().post(lambda: 1 / 0)")
        assert (focus(d), d.check_invariants()) == ("Launcher", [])
        assert [finding.exception for finding in d.findings()] == ["ZeroDivisionError"]
