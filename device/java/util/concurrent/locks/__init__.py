"""java.util.concurrent.locks. A cycle of threads that wait in lock() is reported as a deadlock."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "lock_support": "LockSupport",
        "queued": "AbstractOwnableSynchronizer AbstractQueuedSynchronizer",
        "reentrant": "ReentrantLock ReentrantReadWriteLock",
    },
)
