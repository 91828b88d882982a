"""android.os, with the parts of Java's threading that apps need."""

from device.os.async_task import AsyncTask
from device.os.binder import Binder, IBinder, Interface, oneway
from device.os.bundle import Bundle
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
from device.os.message_queue import Message, MessageQueue
from device.os.power_manager import PowerManager
from device.os.process import Build, Process
from device.os.service_manager import ServiceManager
from device.os.strict_mode import StrictMode
from device.os.system_clock import SystemClock
from device.os.thread import Thread
from device.os.trace import Trace

__all__ = [
    "AndroidRuntimeException", "AsyncTask", "BadParcelableException", "Binder", "Build", "Bundle",
    "CancellationException", "CountDownLatch", "CountDownTimer", "DeadObjectException", "ExecutionException",
    "Executor", "Executors", "Future", "Handler", "HandlerThread", "IBinder", "IllegalArgumentException",
    "IllegalMonitorStateException", "IllegalStateException", "IllegalThreadStateException", "Interface",
    "InterruptedException", "Lock", "Looper", "Message", "MessageQueue", "NullPointerException", "PowerManager",
    "Process", "ReentrantLock", "RejectedExecutionException", "RemoteException", "RuntimeException",
    "SecurityException", "ServiceManager", "StrictMode", "SystemClock", "Thread", "Trace",
    "TransactionTooLargeException", "UnsupportedOperationException", "oneway",
]  # fmt: skip
