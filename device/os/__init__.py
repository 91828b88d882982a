"""android.os, with the parts of Java's threading that apps need."""

from typing import Any

from device.os.async_task import AsyncTask
from device.os.binder import Binder, IBinder, Interface, oneway
from device.os.bundle import BaseBundle, Bundle, PersistableBundle
from device.os.count_down_timer import CountDownTimer
from device.os.exceptions import (
    AndroidRuntimeException,
    BadParcelableException,
    CancellationException,
    DeadObjectException,
    ExecutionException,
    IllegalArgumentException,
    IllegalMonitorStateException,
    IllegalStateException,
    IllegalThreadStateException,
    InterruptedException,
    NullPointerException,
    RejectedExecutionException,
    RemoteException,
    RuntimeException,
    SecurityException,
    TransactionTooLargeException,
    UnsupportedOperationException,
)
from device.os.executor import Executor, Executors, Future
from device.os.handler import Handler
from device.os.handler_thread import HandlerThread
from device.os.locks import CountDownLatch, Lock, ReentrantLock
from device.os.looper import Looper
from device.os.managers import BatteryManager, Debug, StatFs, UserManager, VibrationEffect, Vibrator
from device.os.message_queue import Message, MessageQueue
from device.os.parcelable import UPPER_OS, Parcelable
from device.os.power_manager import PowerManager
from device.os.process import Build, Process
from device.os.service_manager import ServiceManager
from device.os.signals import CancellationSignal, ConditionVariable, OperationCanceledException
from device.os.strict_mode import StrictMode
from device.os.system_clock import SystemClock
from device.os.thread import Thread
from device.os.trace import Trace

__all__ = [
    "AndroidRuntimeException",
    "AsyncTask",
    "BadParcelableException",
    "BaseBundle",
    "BatteryManager",
    "Binder",
    "Build",
    "Bundle",
    "CancellationException",
    "CancellationSignal",
    "ConditionVariable",
    "CountDownLatch",
    "CountDownTimer",
    "DeadObjectException",
    "Debug",
    "ExecutionException",
    "Executor",
    "Executors",
    "Future",
    "Handler",
    "HandlerThread",
    "IBinder",
    "IllegalArgumentException",
    "IllegalMonitorStateException",
    "IllegalStateException",
    "IllegalThreadStateException",
    "Interface",
    "InterruptedException",
    "Lock",
    "Looper",
    "Message",
    "MessageQueue",
    "NullPointerException",
    "OperationCanceledException",
    "Parcelable",
    "PersistableBundle",
    "PowerManager",
    "Process",
    "ReentrantLock",
    "RejectedExecutionException",
    "RemoteException",
    "RuntimeException",
    "SecurityException",
    "ServiceManager",
    "StatFs",
    "StrictMode",
    "SystemClock",
    "Thread",
    "Trace",
    "TransactionTooLargeException",
    "UnsupportedOperationException",
    "UserManager",
    "VibrationEffect",
    "Vibrator",
    "oneway",
]  # fmt: skip

_OF_UPPER_OS = ("Environment", "LocaleList", "Messenger", "Parcel", "ResultReceiver")


def __getattr__(name: str) -> Any:
    if name not in _OF_UPPER_OS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(UPPER_OS.get()(), name)
