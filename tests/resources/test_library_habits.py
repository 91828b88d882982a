"""What AppCompat and Material do to the framework's resources."""

from device.animation import AnimatorInflater
from device.content.res import Resources
from tests.resources.samples import context_of

MANIFEST = """<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.wrapped">
<application><activity android:name=".Main"/></application></manifest>"""
ANIMATOR = """<set xmlns:android="http://schemas.android.com/apk/res/android"><selector>
<item android:state_pressed="true"><objectAnimator android:propertyName="alpha" android:valueTo="0"/></item>
</selector></set>"""


def test_a_wrapper_of_resources_is_not_called_while_it_is_made():
    class Wrapper(Resources):
        def __init__(self, inner):
            self._init_from_assets(inner.get_assets(), inner.get_display_metrics(), inner.get_configuration())
            self.inner = inner

        def get_configuration(self):
            return self.inner.get_configuration()

    assert Wrapper(context_of().get_resources()).get_display_metrics().density == 1


def test_a_state_list_animator_may_have_a_set_round_its_selector(tmp_path):
    (tmp_path / "res/animator").mkdir(parents=True)
    (tmp_path / "res/animator/lift.xml").write_text(ANIMATOR)
    (tmp_path / "AndroidManifest.xml").write_text(MANIFEST)
    (tmp_path / "main.py").write_text("from device.app import Activity\nclass Main(Activity): ...\n")
    animators = AnimatorInflater.load_state_list_animator(context_of(tmp_path), "lift")
    assert [list(states) for states, _ in animators._choices] == [[0x010100A7]]
