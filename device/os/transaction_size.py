"""The limit on a Binder transaction, by the size that its data would have in one of Android's parcels."""

from __future__ import annotations

from device.os.exceptions import RuntimeException, TransactionTooLargeException, describe
from device.os.unsupported import report_unsupported

BUFFER_BYTES = 1024 * 1024 - 2 * 4096  # each process has one, for all that it is being sent
ONEWAY_BYTES = BUFFER_BYTES // 2  # the part of it that one-way calls may fill


def parcel_size(value: object) -> int:
    """The least that Android could need for it: text is UTF-16, and everything is padded to four bytes."""
    if isinstance(value, str):
        return 4 + _padded(len(value.encode("utf-16-le", "surrogatepass")) + 2)
    if isinstance(value, bytes | bytearray):
        return 4 + _padded(len(value))
    if isinstance(value, dict):
        return 4 + sum(parcel_size(key) + 4 + parcel_size(each) for key, each in value.items())
    if isinstance(value, list | tuple):
        return 4 + sum(map(parcel_size, value))
    return 4


def _padded(size: int) -> int:
    return (size + 3) // 4 * 4


def check_transaction(data: object) -> None:
    """Raises TransactionTooLargeException if `data` cannot fit, and reports it if it might not."""
    size = parcel_size(data)
    if size > BUFFER_BYTES:
        raise TransactionTooLargeException(f"data parcel size {size} bytes")
    if size > ONEWAY_BYTES:
        report_unsupported(
            "android.os.TransactionTooLargeException",
            f"a parcel of {size:,} bytes is delivered, though on Android one of over {ONEWAY_BYTES:,} often is not",
        )


def check_system_call(bundle: dict[str, object] | None, message: str = "") -> None:
    """As check_transaction. The framework passes the failure of a call to the system on as a RuntimeException."""
    try:
        if bundle:
            check_transaction(bundle)
    except TransactionTooLargeException as error:
        raise RuntimeException(message or describe(error)) from error
