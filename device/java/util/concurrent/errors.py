"""The exceptions of java.util.concurrent."""

from device.os.exceptions import CancellationException as CancellationException
from device.os.exceptions import ExecutionException as ExecutionException
from device.os.exceptions import JavaException, RuntimeException
from device.os.exceptions import RejectedExecutionException as RejectedExecutionException


class TimeoutException(JavaException, java="java.util.concurrent."):
    """A wait ran out of time."""


class BrokenBarrierException(JavaException, java="java.util.concurrent."):
    """Another party to the barrier gave up, or it was reset."""


class CompletionException(RuntimeException, java="java.util.concurrent."):
    """An earlier stage of a CompletableFuture has failed. Its exception is the cause."""
