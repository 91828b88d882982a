"""Reads AndroidManifest.xml."""

import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from msgspec import structs

from device.aidl.activity import LAUNCH_MODES
from device.aidl.packages import ActivityInfo, Declaration, IntentFilter, PackageInfo, ServiceInfo
from device.content.res.framework import ids
from device.content.res.table import Raw, Value
from device.content.res.values import BadValue, Values
from droidsim.load.appfolder.res_folder import attribute_text
from droidsim.load.appfolder.xml_file import Node
from droidsim.load.textfile import nearest

T = TypeVar("T")
PACKAGE_NAME = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)+")
_CLASS_NAME = re.compile(r"\.?[^\W\d][\w$]*(\.[^\W\d][\w$]*)*")

_WORDS = {
    "launchMode": " ".join(LAUNCH_MODES),
    "screenOrientation": """unspecified behind landscape portrait reverseLandscape reversePortrait sensorLandscape
        sensorPortrait userLandscape userPortrait sensor fullSensor nosensor user fullUser locked""",
    "windowSoftInputMode": """stateUnspecified stateUnchanged stateHidden stateAlwaysHidden stateVisible
        stateAlwaysVisible adjustUnspecified adjustResize adjustPan adjustNothing""",
    "configChanges": """mcc mnc locale touchscreen keyboard keyboardHidden navigation screenLayout fontScale uiMode
        orientation density screenSize smallestScreenSize layoutDirection colorMode fontWeightAdjustment
        grammaticalGender""",
}
_COMPONENT = "name label enabled exported "
_ACTIVITY = _COMPONENT + "theme taskAffinity noHistory stateNotNeeded " + " ".join(_WORDS)
_ATTRIBUTES = {
    "application": "name label theme taskAffinity",
    "activity": _ACTIVITY + " showWhenLocked turnScreenOn",
    "activity-alias": _COMPONENT + "targetActivity",
    "service": _COMPONENT,
}
# These are about stores, backups, icons and the like, none of which the device has.
_NO_EFFECT = """icon roundIcon logo banner description allowBackup fullBackupContent dataExtractionRules supportsRtl
    debuggable largeHeap usesCleartextTraffic networkSecurityConfig requestLegacyExternalStorage extractNativeLibs
    appComponentFactory localeConfig appCategory parentActivityName directBootAware foregroundServiceType"""
_NOT_MODELLED = """process permission isolatedProcess stopWithTask excludeFromRecents hardwareAccelerated uiOptions
    clearTaskOnLaunch finishOnTaskLaunch alwaysRetainTaskState allowTaskReparenting documentLaunchMode persistent
    resizeableActivity supportsPictureInPicture enableOnBackInvokedCallback"""
# The app's process is told of these, and follows them or reports the run that depends on one.
DECLARED = (
    "process", "isolatedProcess", "showWhenLocked", "turnScreenOn", "documentLaunchMode", "clearTaskOnLaunch",
    "finishOnTaskLaunch", "allowTaskReparenting",
)  # fmt: skip
_CHILDREN = {
    "manifest": """application uses-sdk uses-permission uses-permission-sdk-23 uses-feature uses-configuration
        permission permission-group permission-tree instrumentation queries supports-screens compatible-screens
        attribution supports-gl-texture original-package protected-broadcast""",
    "application": """activity activity-alias service receiver provider meta-data uses-library uses-native-library
        property profileable""",
    **dict.fromkeys(("activity", "activity-alias", "service"), "intent-filter meta-data layout property"),
    "intent-filter": "action category data uri-relative-filter-group",
}


def _walk(node: Node) -> Iterator[Node]:
    yield node
    for child in node.children:
        yield from _walk(child)


def package_of_classes(root: Node) -> str:
    """The package that holds the activities named in full, or "". Gradle projects keep it out of the manifest."""
    names = [node.get("android:name") for node in _walk(root) if node.tag == "activity"]
    packages = [name.rpartition(".")[0] for name in names if PACKAGE_NAME.fullmatch(name.rpartition(".")[0])]
    return min(packages, key=lambda package: package.count("."), default="")


class ManifestReader:
    """Fails on what aapt would refuse. What is missing or not modelled goes into `notices`."""

    def __init__(self, package: str, values: Values) -> None:
        self._package = package
        self._values = values
        self._ignored: set[str] = set()
        self.notices: list[str] = []

    def read(self, root: Node) -> PackageInfo:
        info = PackageInfo(self._package)
        for node in _walk(root):
            self._check(node)
        applications = [node for node in root.children if node.tag == "application"]
        if len(applications) != 1:
            root.fail(f"<manifest> needs one <application>, and has {len(applications)}.")
        for node in root.children:
            if node.tag.startswith("uses-permission"):
                info.permissions.append(self._name(node))
            elif node.tag == "uses-sdk":
                info.target_sdk = self._value(node, "targetSdkVersion", Values.integer, info.target_sdk)
        self._read_application(applications[0], info)
        return info

    def _check(self, node: Node) -> None:
        allowed = _CHILDREN.get(node.tag, "").split()
        for child in node.children if allowed else ():
            if child.tag not in allowed:
                homes = [f"<{parent}>" for parent, tags in _CHILDREN.items() if child.tag in tags.split()]
                hint = f" It belongs in {' or '.join(homes)}." if homes else nearest(child.tag, allowed)
                if hint:
                    child.fail(f"<{node.tag}> cannot hold <{child.tag}>.{hint}")
            if child.tag in ("receiver", "provider") or child.tag not in allowed:
                self._ignore(f"<{child.tag}>", child.line)
        if node.tag not in _ATTRIBUTES:
            return
        for key, value in node.attributes.items():
            name = key.removeprefix("android:")
            if key != name and name in f"{_ATTRIBUTES[node.tag]} {_NO_EFFECT}".split():
                continue
            if key != name and (name in _NOT_MODELLED.split() or ids.is_public(f"attr/{name}")):
                self._ignore(key, value.line)
            else:
                hint = nearest(name, _ATTRIBUTES[node.tag].split(), "android:")
                self.notices.append(f"{value.place}: unknown attribute {key} of <{node.tag}> is ignored.{hint}")

    def _ignore(self, what: str, line: int) -> None:
        if what not in self._ignored:
            self._ignored.add(what)
            self.notices.append(
                f"AndroidManifest.xml:{line}: {what} is not modelled, and is ignored wherever it appears."
            )

    def _expand(self, text: str) -> str:
        return re.sub(r"\$\{(applicationId|packageName)\}", lambda _: self._package, text)

    def _raw(self, value: Value) -> Raw:
        return attribute_text(self._expand(value.text.strip()))

    def _is_tolerated(self, raw: Raw) -> bool:
        return str(raw).startswith("@") or "${" in str(raw)

    def _name(self, node: Node, attribute: str = "android:name") -> str:
        written = self._expand(node.require(attribute))
        is_compiled = not isinstance(node.attributes[attribute].raw, str)
        return self._value(node, attribute.removeprefix("android:"), Values.string, written) if is_compiled else written

    def _value(self, node: Node, name: str, convert: Callable[[Values, Raw], T], default: T) -> T:
        """A reference that leads nowhere, or a Gradle placeholder, gives a notice; any other bad value is an error."""
        value = node.attributes.get(f"android:{name}")
        if value is None:
            return default
        raw = self._raw(value)
        try:
            if isinstance(raw, str) and "${" in raw:
                raise BadValue(f"the Gradle placeholder in '{raw}' has no value here.")
            return convert(self._values, raw)
        except BadValue as error:
            if not self._is_tolerated(raw):
                node.fail(f"android:{name}: {error}", f"android:{name}")
            self.notices.append(f"{value.place}: android:{name}: {error}")
            return default

    def _words(self, node: Node, name: str, several: bool = True) -> list[str]:
        def convert(values: Values, text: Raw) -> list[str]:
            words = [word.strip() for word in values.string(text).split("|")] if several else [values.string(text)]
            for word in words:
                values.choice(word, dict.fromkeys(_WORDS[name].split(), 0))
            return words

        return self._value(node, name, convert, []) if node.get(f"android:{name}") else []

    def _label(self, node: Node, default: str) -> str:
        """A missing string leaves its name, without the "@string/" that other apps would try to look up."""
        return self._value(node, "label", Values.string, node.get("android:label").removeprefix("@string/") or default)

    def _theme(self, node: Node, default: str) -> str:
        def check(values: Values, text: Raw) -> str:
            values.style(text)
            return str(text)

        return self._value(node, "theme", check, default)

    def _class_name(self, node: Node, attribute: str = "android:name") -> str:
        name = self._name(node, attribute)
        if not _CLASS_NAME.fullmatch(name):
            node.fail(f"'{name}' is not a class name.", attribute)
        return name if "." in name[1:] and name[0] != "." else f"{self._package}.{name.removeprefix('.')}"

    def _filters(self, node: Node) -> list[IntentFilter]:
        def names(parent: Node, tag: str) -> list[str]:
            return [self._name(child) for child in parent.children if child.tag == tag]

        filters = (child for child in node.children if child.tag == "intent-filter")
        return [IntentFilter(names(child, "action"), names(child, "category")) for child in filters]

    def _read_application(self, application: Node, info: PackageInfo) -> None:
        info.label = self._label(application, "")
        info.theme = self._theme(application, "")
        # Flutter's template leaves the class to Gradle.
        if application.get("android:name") and "${" not in self._expand(application.get("android:name")):
            info.application_class = self._class_name(application)
        affinity = self._value(application, "taskAffinity", Values.string, None)
        lines: dict[str, int] = {}
        activities: dict[str, ActivityInfo] = {}
        for node in application.children:
            info.declarations += self._declarations(node, application)
            if node.tag not in ("activity", "activity-alias", "service"):
                continue
            name, filters = self._class_name(node), self._filters(node)
            if name in lines:
                self._repeated(node, name, lines[name])
                continue
            lines[name] = node.line
            enabled = self._value(node, "enabled", Values.boolean, True)
            exported = self._value(node, "exported", Values.boolean, bool(filters))
            if node.tag == "service":
                info.services += [self._service(node, name, exported, filters)] if enabled else []
                continue
            if node.tag == "activity":
                activity = activities[name] = self._activity(node, ActivityInfo(name, info.label, info.theme), affinity)
            else:
                target = self._class_name(node, "android:targetActivity")
                if target not in activities:
                    hint = nearest(target, activities)
                    node.fail(f"no <activity> before this alias is named {target}.{hint}", "android:targetActivity")
                activity = structs.replace(activities[target], name=name, target_activity=target)
            activity.label, activity.exported, activity.filters = self._label(node, activity.label), exported, filters
            info.activities += [activity] if enabled else []

    def _repeated(self, node: Node, name: str, first_line: int) -> None:
        node.fail(f"{name} is already declared on line {first_line}.")

    def _service(self, node: Node, name: str, exported: bool, filters: list[IntentFilter]) -> ServiceInfo:
        return ServiceInfo(name, exported, filters)

    def _declarations(self, node: Node, application: Node) -> list[Declaration]:
        component = self._expand(node.get("android:name"))
        if not _CLASS_NAME.fullmatch(component) or node.get("android:enabled") == "false":
            return []
        component = self._class_name(node)
        if node.tag == "provider":
            return [Declaration(component, "<provider>", f"AndroidManifest.xml:{node.line}")]
        # It does not matter what the app's one process is called.
        defaults = ("false", "none", "never", self._expand(application.get("android:process")) or self._package)
        values = {key: node.attributes[key] for name in DECLARED if (key := f"android:{name}") in node.attributes}
        return [
            Declaration(component, key, value.place)
            for key, value in values.items()
            if self._expand(value.text.strip()) not in defaults and getattr(value.raw, "data", True)  # an APK's 0
        ]

    def _activity(self, node: Node, activity: ActivityInfo, affinity: str | None) -> ActivityInfo:
        activity.theme = self._theme(node, activity.theme)
        (activity.launch_mode,) = self._words(node, "launchMode", several=False) or ["standard"]
        (activity.screen_orientation,) = self._words(node, "screenOrientation", several=False) or ["unspecified"]
        activity.window_soft_input_mode = "|".join(self._words(node, "windowSoftInputMode"))
        activity.config_changes = self._words(node, "configChanges")
        affinity = self._value(node, "taskAffinity", Values.string, affinity)
        activity.task_affinity = self._package + affinity if affinity and affinity.startswith(":") else affinity
        activity.no_history = self._value(node, "noHistory", Values.boolean, False)
        activity.state_not_needed = self._value(node, "stateNotNeeded", Values.boolean, False)
        return activity
