"""`pm`, `appops` and `cmd`."""

from __future__ import annotations

from functools import partial

from device.aidl.packages import PackageInfo, apk_path
from device.aidl.services import IPackageManager
from device.os import IllegalArgumentException
from droidsim.base.errors import InputError
from droidsim.load.apk import MAX_APK_BYTES, package_of_apk
from droidsim.shell.call import Call, java_int
from droidsim.shell.files import FileError
from droidsim.shell.streams import Failure


def _apk(package: PackageInfo) -> str:
    name = package.package
    return f"/system/app/{name}/{name}.apk" if package.module else apk_path(name)


def _operands(call: Call, *names: str) -> list[str]:
    call.no_options()
    if len(call.args) < len(names):
        raise Failure(f"Error: no {names[len(call.args)]} specified")
    operands, call.args = call.args[: len(names)], call.args[len(names) :]
    call.no_more()
    return operands


def _list(call: Call) -> None:
    if not call.args:
        raise Failure("Error: didn't specify type of data to list", 255)
    if (kind := call.args.pop(0)) not in ("package", "packages"):
        raise call.not_modelled(f"the list of {kind}")
    flags = list(iter(call.next_option, ""))
    if unknown := [flag for flag in flags if flag not in ("-f", "-s", "-3", "-e", "-d", "-U")]:
        raise call.not_modelled(f"the option {unknown[0]}")
    wanted = call.args.pop(0) if call.args else ""
    call.no_more()
    manager = IPackageManager.get()
    for name in manager.list_packages() if "-d" not in flags else ():  # no package is ever disabled
        package = manager.get_package(name) if wanted in name else None
        if package is not None and ("-3" if package.module else "-s") not in flags:
            path, uid = f"{_apk(package)}=" * ("-f" in flags), f" uid:{package.uid}" * ("-U" in flags)
            call.print(f"package:{path}{name}{uid}")


def _path(call: Call) -> None:
    if package := IPackageManager.get().get_package(*_operands(call, "package")):
        call.print(f"package:{_apk(package)}")
    else:
        call.status = 1


def _clear(call: Call) -> None:
    (name,) = _operands(call, "package")
    if name not in IPackageManager.get().list_packages():
        raise Failure("Failed")
    IPackageManager.get().clear_data(name)
    call.settle()
    call.print("Success")


def _streamed(call: Call, size: int) -> bytes:
    if not 0 < size <= MAX_APK_BYTES:
        raise Failure(f"Error: the size of an APK must be from 1 to {MAX_APK_BYTES} bytes")
    data = bytearray()
    while len(data) < size and call.stdio.stdin is not None and (piece := call.stdio.stdin.read()):
        data += piece
    return bytes(data[:size])


def _install(call: Call) -> None:
    """Only an APK: the adb port has no authentication, and a Python app would run with the host's rights."""
    size, may_downgrade = None, False
    for option in iter(call.next_option, ""):
        if option == "-S":
            size = java_int(call.next_arg(option), 64)
        elif option == "-i":
            call.next_arg(option)
        elif option not in ("-", "-r", "-t", "-g", "-d"):  # replacing, testing and granting are always allowed
            raise call.not_modelled(f"the option {option}")
        may_downgrade |= option == "-d"
    name = call.args.pop(0) if call.args else None
    call.no_more()
    if size is None and name is None:
        raise Failure("Error: must either specify a package size or an APK file")
    try:
        data = _streamed(call, size) if size is not None else call.files.read(call.path(str(name)))
        package = package_of_apk(data, name or "base.apk", call.device.config)
    except FileError:
        raise Failure(f"Error: Unable to open file: {name}", 255) from None
    except InputError as error:
        code = "FAILED_OLDER_SDK" if "minSdkVersion" in str(error) else "PARSE_FAILED_NOT_APK"
        return _refuse(call, f"INSTALL_{code}: {error}")
    old = IPackageManager.get().get_package(package.package)
    if old is not None and old.module:
        return _refuse(call, f"INSTALL_FAILED_UPDATE_INCOMPATIBLE: {old.package} is part of the system")
    if old is not None and old.version_code > package.version_code and not may_downgrade:
        return _refuse(call, "INSTALL_FAILED_VERSION_DOWNGRADE")
    call.device.rig.install(package)
    call.settle()
    return call.print("Success")


def _refuse(call: Call, reason: str) -> None:
    call.print(f"Failure [{reason}]")
    call.status = 1


def _uninstall(call: Call) -> None:
    (name,) = _operands(call, "package")
    package = IPackageManager.get().get_package(name)
    if package is None or package.module:
        return _refuse(call, "DELETE_FAILED_INTERNAL_ERROR")
    IPackageManager.get().uninstall(name)
    call.settle()
    return call.print("Success")


def _set_permission(call: Call, granted: bool) -> None:
    package, permission = _operands(call, "package", "permission")
    IPackageManager.get().set_permission(package, permission, granted)
    call.settle()


def pm(call: Call) -> None:
    grant, revoke = partial(_set_permission, granted=True), partial(_set_permission, granted=False)
    call.dispatch(
        {
            "install": _install,
            "uninstall": _uninstall,
            "list": _list,
            "path": _path,
            "clear": _clear,
            "grant": grant,
            "revoke": revoke,
        }
    )


def _op_arguments(call: Call, *names: str) -> list[str]:
    call.no_options()
    if len(call.args) < len(names):
        raise Failure(f"Error: {names[len(call.args)]} not specified.", 255)
    if call.args[0] not in IPackageManager.get().list_packages():
        raise Failure(f"Error: No UID for {call.args[0]} in user 0", 255)
    package, *rest = call.args
    call.args = rest[2:]
    call.no_more()
    return [package, *(op.removeprefix("android:").upper() for op in rest[:1]), *rest[1:]]


def _set_op(call: Call) -> None:
    package, op, mode = _op_arguments(call, "Package name", "Operation", "Mode")
    try:
        IPackageManager.get().set_app_op(package, op, mode)
    except IllegalArgumentException as error:
        raise Failure(f"Error: {error}", 255) from None
    call.settle()


def _get_ops(call: Call) -> None:
    package, *wanted = _op_arguments(call, "Package name")
    ops = IPackageManager.get().get_app_ops(package)
    call.print(*[f"{op}: {mode}" for op, mode in ops.items() if op in wanted or not wanted] or ["No operations."])


def appops(call: Call) -> None:
    call.dispatch({"set": _set_op, "get": _get_ops})


def cmd(call: Call) -> None:
    """adb installs and uninstalls through it."""
    call.dispatch({"package": pm, "appops": appops})
