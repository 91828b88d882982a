"""Which of Android's packages and classes each of the model's stands for."""

from __future__ import annotations

import re
from functools import cache
from keyword import iskeyword

from device.api import table

# What a package offers besides the classes of Android's package of the same name.
_ALSO_OFFERS = {
    "device.os": (
        "java.lang", "java.util.concurrent", "java.util.concurrent.atomic", "java.util.concurrent.locks", "java.util",
        "java.io",
    ),
    "device.animation": ("android.view.animation",),
    "device.content": ("android.content.pm",),
    "device.view": ("android.view.inputmethod", "android.hardware.display"),
    "device.widget": ("android.view.inputmethod",),
}  # fmt: skip
# The classes whose own name does not say it, or says only part of it.
_STANDS_FOR = {
    # Until the model has AppCompatActivity, an app that is ported from one extends Activity.
    "Activity": ("android.app.Activity", "androidx.appcompat.app.AppCompatActivity"),
    "AttributeSet": ("android.util.AttributeSet", "android.content.res.TypedArray"),
    "BinderProxy": ("android.os.IBinder",),
    "Executor": ("java.util.concurrent.ThreadPoolExecutor",),
    "FontMetrics": ("android.graphics.Paint.FontMetrics",),
    "FontMetricsInt": ("android.graphics.Paint.FontMetricsInt",),
    "Future": ("java.util.concurrent.FutureTask",),
    "Lock": ("java.util.concurrent.locks.ReentrantLock",),
    "MarginLayoutParams": ("android.view.ViewGroup.MarginLayoutParams",),
    "MeasureSpec": ("android.view.View.MeasureSpec",),
    "Theme": ("android.content.res.Resources.Theme",),
    "ViewRootImpl": ("android.view.ViewParent",),
    "_Builder": ("android.os.StrictMode.ThreadPolicy.Builder",),
    "_InsetsBuilder": ("android.view.WindowInsets.Builder",),
    "_Version": ("android.os.Build.VERSION",),
    "device.aidl.layout_params.LayoutParams": ("android.view.WindowManager.LayoutParams",),
    "device.view.layout_params.LayoutParams": ("android.view.ViewGroup.LayoutParams",),
}
_APP_SIDE = re.compile(
    r"android\.(animation|app|content|database|graphics|hardware\.display|net|os|preference|provider|text|util|view"
    r"|widget)\b"
)
# What the model gives an app as a plain str.
TEXT_STANDS_FOR = ("android.text.Editable", "android.net.Uri")


def android_packages(module: str) -> tuple[str, ...]:
    """For "device" or a module below it, whether that exists or not. The first has the same name."""
    rest = module.removeprefix("device")
    same = rest[1:] if rest.startswith((".java", ".org.", ".dalvik")) else f"android{rest}"
    return same, *_ALSO_OFFERS.get(module, ())


def is_of_the_model(cls: type) -> bool:
    return cls.__module__.startswith("device.")


@cache
def _stands_for(cls: type) -> tuple[str, ...]:
    module, name = cls.__module__, cls.__qualname__
    if table.is_class(java_name := vars(cls).get("java_name", "").replace("$", ".")):
        return (java_name,)
    if listed := _STANDS_FOR.get(f"{module}.{name}") or _STANDS_FOR.get(name):
        return listed
    # A class may live on a lower floor than the package that exports it, so the rest of the app side comes last.
    of_java = module.startswith("device.java.")
    others = ("java.lang", "java.util") if of_java else filter(_APP_SIDE.match, table.packages())
    homes = [*android_packages(module.rpartition(".")[0]), *others]
    return next(((f"{home}.{name}",) for home in homes if name in table.packages().get(home, ())), ())


def android_classes(cls: type) -> list[str]:
    """Those that `cls` and its bases stand for, the nearest first. An app's own classes stand for none."""
    ours = (base for base in cls.__mro__ if is_of_the_model(base))
    return [name for base in ours for name in _stands_for(base)]


def android_member(class_names: list[str], name: str) -> table.Member | None:
    """The member that an app writes as `name`. One that is a keyword in Python has an underscore at its end."""
    if name.endswith("_") and iskeyword(name[:-1]):
        name = name[:-1]
    return next(filter(None, (table.members(class_name).get(name) for class_name in class_names)), None)
