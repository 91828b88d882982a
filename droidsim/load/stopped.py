"""The package of a one-file app whose top-level code stops as unsupported, so that it cannot declare itself."""

from __future__ import annotations

import ast
import re
from pathlib import Path
from typing import Any

from device.aidl.activity import ACTION_MAIN, CATEGORY_LAUNCHER
from device.aidl.packages import ActivityInfo, IntentFilter, PackageInfo, ServiceInfo
from droidsim.load.appfolder.manifest import PACKAGE_NAME


def stopped_package(source: str, file_name: str, finding: dict[str, Any]) -> PackageInfo:
    """As much as can be read without running it. Installing it reports `finding`, and its process stops at once."""
    body = ast.parse(source).body
    name = next(filter(PACKAGE_NAME.fullmatch, _texts_assigned_to("package", body)), "")
    name = name or "com.example." + re.sub(r"\W|^(?=\d)|^$", "_", Path(file_name).stem.lower())
    kinds: dict[str, str] = {}
    for node in body:
        if isinstance(node, ast.ClassDef):
            bases = (ast.unparse(base) for base in node.bases)
            kinds[node.name] = " ".join(kinds.get(base, base) for base in bases)
    activities = [ActivityInfo(f"{name}.{cls}") for cls, kind in kinds.items() if re.search(r"Activity( |$)", kind)]
    activities = activities or [ActivityInfo(f"{name}.Main")]
    activities[0].filters = [IntentFilter([ACTION_MAIN], [CATEGORY_LAUNCHER])]
    return PackageInfo(
        name,
        activities=activities,
        services=[ServiceInfo(f"{name}.{cls}") for cls, kind in kinds.items() if re.search(r"Service( |$)", kind)],
        sources={file_name: source},
        unsupported=(finding["exception"], finding["message"], finding["stack"].replace("\tat app.", f"\tat {name}.")),
    )


def _texts_assigned_to(variable: str, body: list[ast.stmt]) -> list[str]:
    return [
        str(node.value.value)
        for node in body
        if isinstance(node, ast.Assign | ast.AnnAssign) and isinstance(node.value, ast.Constant)
        if variable in map(ast.unparse, node.targets if isinstance(node, ast.Assign) else [node.target])
    ]
