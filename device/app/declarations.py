"""Says so when a run comes to depend on a part of the app's manifest that the model does not follow."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from device.aidl.packages import Declaration, PackageInfo
from device.app.activity import Activity
from device.app.loaded_apk import LoadedApk
from device.os.notices import warn_once
from device.os.release import NEWEST_MODELLED
from device.os.runtime import release
from device.os.unsupported import report_unsupported, stop_unsupported

_ONE_PROCESS = "the component runs in the app's one process, and shares its globals"
_AT_START = {"android:process": _ONE_PROCESS, "android:isolatedProcess": _ONE_PROCESS}
_AT_RETURN = ("android:clearTaskOnLaunch", "android:finishOnTaskLaunch", "android:allowTaskReparenting")


def check_application(apk: LoadedApk) -> None:
    """Before the app's first code runs, which is when Android makes its content providers."""
    info = apk.info
    if info.target_sdk > NEWEST_MODELLED:
        warn_once(
            "droidsim",
            f"target_sdk {info.target_sdk} is not modelled: the app runs as it would on Android {release().version}. "
            "What later releases change for that target, such as predictive back and edge-to-edge, is not checked.",
        )
    # One whose class is not among the app's files is a library's, and none of the app's code is left out with it.
    for provider in () if info.apk else info.declarations:
        if provider.name == "<provider>" and apk.find_class(provider.component) is not None:
            why = f"Android would create {provider.component} now"
            stop_unsupported("android.content.ContentProvider", why, place=provider.place)


def check_component(info: PackageInfo, name: str) -> None:
    """As an activity or a service is about to be made."""
    for each in _of(info, name, _AT_START):
        report_unsupported(each.name, _AT_START[each.name], place=each.place)


def apply_to(activity: Activity) -> None:
    """Before on_create."""
    info, name = activity._loaded_apk.info, activity._activity_state.info.name
    for each in _of(info, name, ("android:showWhenLocked", "android:turnScreenOn", "android:documentLaunchMode")):
        if each.name == "android:showWhenLocked":
            activity.set_show_when_locked(True)
        elif each.name == "android:turnScreenOn":
            activity.set_turn_screen_on(True)
        elif not activity.is_task_root():
            report_unsupported(each.name, "the activity joins its caller's task", place=each.place)


def check_return(info: PackageInfo, names: Iterable[str]) -> None:
    """As the app comes back to the screen with these activities."""
    for each in (each for name in names for each in _of(info, name, _AT_RETURN)):
        report_unsupported(each.name, "the task comes back as it was left", place=each.place)


def _of(info: PackageInfo, component: str, names: Iterable[str]) -> Iterator[Declaration]:
    return (each for each in info.declarations if each.component == component and each.name in names)
