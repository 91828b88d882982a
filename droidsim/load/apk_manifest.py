"""Reads an APK's manifest, by the rules of an app folder's. aapt has checked it, so what is unknown is passed over."""

from pathlib import Path

from device.aidl.packages import ActivityInfo, IntentFilter, MetaData, PackageInfo, ProviderInfo, ServiceInfo
from device.content.res.framework import ids
from device.content.res.table import Element, Raw, Typed, Value, reference_text
from device.content.res.values import BadValue, Values, canonical
from device.java.numbers import float_of_bits, i32
from device.util.typed_value import TypedValue
from droidsim.load.appfolder.manifest import PACKAGE_NAME, ManifestReader
from droidsim.load.appfolder.xml_file import Node

# In windowSoftInputMode these hold one choice each. Elsewhere every bit is a flag.
_FIELDS = {"windowSoftInputMode": (0x0F, 0xF0)}


def node_of(element: Element, path: Path) -> Node:
    return Node(element.tag, path, element.line, element.attributes, [node_of(each, path) for each in element.children])


class ApkManifestReader(ManifestReader):
    """It also reads providers, receivers, meta-data and versions, which only an APK's libraries have a use for."""

    def read(self, root: Node) -> PackageInfo:
        if root.tag != "manifest":
            root.fail(f"the root element must be <manifest>, not <{root.tag}>.")
        if not PACKAGE_NAME.fullmatch(self._package) or not self._package.isascii():
            root.fail(f"{self._package!r} is not a package name such as com.example.app.")
        if root.get("split"):
            root.fail(f"this is only the split {root.get('split')!r}. Install the .apks or .xapk set that it is from.")
        info = super().read(root)
        info.version_code = self._value(root, "versionCode", Values.integer, 0)
        info.version_name = self._value(root, "versionName", Values.string, None)
        info.target_sdk = 1
        for node in root.children:
            if node.tag == "uses-sdk":
                info.min_sdk = self._value(node, "minSdkVersion", Values.integer, 1)
                info.target_sdk = self._value(node, "targetSdkVersion", Values.integer, info.min_sdk)
        return info

    def _check(self, node: Node) -> None:
        """Android ignores what it does not know."""

    def _raw(self, value: Value) -> Raw:
        return value.raw

    def _is_tolerated(self, raw: Raw) -> bool:
        return isinstance(raw, Typed) and raw.type <= TypedValue.TYPE_ATTRIBUTE

    def _name(self, node: Node, attribute: str = "android:name") -> str:
        return super()._name(node, attribute) if node.get(attribute) else ""

    def _repeated(self, node: Node, name: str, first_line: int) -> None:
        """Android allows it. The first is the one that is found."""

    def _words(self, node: Node, name: str, several: bool = True) -> list[str]:
        bits, symbols = self._value(node, name, Values.integer, None), ids.symbols(name)
        if bits is None:
            return []
        if not several:
            return [word for word, number in symbols.items() if i32(number) == bits][:1]
        if name in _FIELDS:
            chosen = [bits & mask for mask in _FIELDS[name]]
            return [word for word, number in symbols.items() if number and number in chosen]
        return [word for word, number in symbols.items() if number and bits & number == number]

    def _label(self, node: Node, default: str) -> str:
        return self._value(node, "label", Values.string, default)

    def _resource(self, node: Node, name: str) -> int:
        """The id as written, before any alias is followed."""
        value = node.attributes.get(f"android:{name}")
        raw = None if value is None else value.raw
        return raw.data if isinstance(raw, Typed) and raw.type == TypedValue.TYPE_REFERENCE else 0

    def _theme(self, node: Node, default: str) -> str:
        theme = canonical(self._resource(node, "theme"))
        return theme if isinstance(theme, str) else reference_text(theme) if theme else default

    def _filters(self, node: Node) -> list[IntentFilter]:
        filters = super()._filters(node)
        for found, written in zip(filters, _children(node, "intent-filter"), strict=True):
            found.priority = self._value(written, "priority", Values.integer, 0)
            found.data = [
                {key[8:]: self._value(data, key[8:], Values.string, "") for key in data.attributes if "android:" in key}
                for data in _children(written, "data")
            ]
        return filters

    def _meta_data(self, node: Node) -> MetaData:
        return {
            self._name(child): (self._value(child, "value", _plain_value, None), self._resource(child, "resource"))
            for child in _children(node, "meta-data")
        }

    def _service(self, node: Node, name: str, exported: bool, filters: list[IntentFilter]) -> ServiceInfo:
        return ServiceInfo(name, exported, filters, self._meta_data(node))

    def _activity(self, node: Node, activity: ActivityInfo, affinity: str | None) -> ActivityInfo:
        activity.meta_data = self._meta_data(node)
        activity.icon, activity.label_resource = self._resource(node, "icon"), self._resource(node, "label")
        if node.get("android:parentActivityName"):
            activity.parent_activity = self._class_name(node, "android:parentActivityName")
        return super()._activity(node, activity, affinity)

    def _read_application(self, application: Node, info: PackageInfo) -> None:
        super()._read_application(application, info)
        info.meta_data = self._meta_data(application)
        info.icon, info.label_resource = self._resource(application, "icon"), self._resource(application, "label")
        info.debuggable = self._value(application, "debuggable", Values.boolean, False)
        info.supports_rtl = self._value(application, "supportsRtl", Values.boolean, False)
        info.component_factory = application.get("android:appComponentFactory")
        for node in application.children:
            if node.tag not in ("receiver", "provider") or not self._value(node, "enabled", Values.boolean, True):
                continue
            name, filters = self._class_name(node), self._filters(node)
            exported = self._value(node, "exported", Values.boolean, bool(filters))
            if node.tag == "receiver":
                info.receivers.append(self._service(node, name, exported, filters))
                continue
            authorities = self._value(node, "authorities", Values.string, "").split(";")
            order = self._value(node, "initOrder", Values.integer, 0)
            grants = self._value(node, "grantUriPermissions", Values.boolean, False)
            is_apart = self._value(node, "process", Values.string, "") not in ("", info.package)
            meta_data = self._meta_data(node)
            info.providers.append(ProviderInfo(name, authorities, exported, order, grants, meta_data, is_apart))


def _children(node: Node, tag: str) -> list[Node]:
    return [child for child in node.children if child.tag == tag]


def _plain_value(values: Values, raw: Raw) -> bool | int | float | str:
    """As Android puts it into a Bundle."""
    typed = values.typed(values.follow(raw))
    if typed.type == TypedValue.TYPE_INT_BOOLEAN:
        return typed.data != 0
    if typed.type >= TypedValue.TYPE_FIRST_INT:
        return i32(typed.data)
    if typed.type == TypedValue.TYPE_FLOAT:
        return float_of_bits(typed.data)
    if typed.string is None:
        raise BadValue("meta-data is a string, a number, a colour or a boolean.")
    return typed.string
