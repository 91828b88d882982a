"""java.util.concurrent, on the kernel's threads. A time-out with no TimeUnit is in milliseconds."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "completable_future": "CompletableFuture",
        "copy_on_write": "CopyOnWriteArrayList CopyOnWriteArraySet",
        "errors": "BrokenBarrierException CancellationException CompletionException ExecutionException "
        "RejectedExecutionException TimeoutException",
        "executors": "Executors",
        "fork_join": "ForkJoinPool ForkJoinTask RecursiveAction RecursiveTask",
        "futures": "AbstractExecutorService ExecutorCompletionService FutureTask",
        "maps": "ConcurrentHashMap ConcurrentSkipListMap ConcurrentSkipListSet",
        "queues": "ArrayBlockingQueue ConcurrentLinkedDeque ConcurrentLinkedQueue DelayQueue LinkedBlockingDeque "
        "LinkedBlockingQueue PriorityBlockingQueue SynchronousQueue",
        "scheduled_pool": "ScheduledThreadPoolExecutor",
        "synchronizers": "CountDownLatch CyclicBarrier Exchanger Semaphore",
        "thread_local_random": "ThreadLocalRandom",
        "thread_pool": "ThreadPoolExecutor",
        "time_unit": "TimeUnit",
    },
)
