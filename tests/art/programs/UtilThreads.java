// min-api 26
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** What java.util.concurrent gives whatever the schedule, with the subclasses that libraries write. */
public class UtilThreads {
    volatile int count;
    volatile long total;
    volatile Object state;

    static class Job implements Runnable, Comparable<Job> {
        final int rank;
        final List<Object> log;
        Job(int rank, List<Object> log) { this.rank = rank; this.log = log; }
        @Override public void run() { log.add(rank); }
        @Override public int compareTo(Job other) { return rank - other.rank; }
    }

    static class Sum extends RecursiveTask<Integer> {
        final int low, high;
        Sum(int low, int high) { this.low = low; this.high = high; }
        @Override protected Integer compute() {
            if (high - low < 2) return low;
            Sum left = new Sum(low, (low + high) / 2);
            left.fork();
            return new Sum(left.high, high).compute() + left.join();
        }
    }

    static class Mutex extends AbstractQueuedSynchronizer {
        @Override protected boolean tryAcquire(int ignored) { return compareAndSetState(0, 1); }
        @Override protected boolean tryRelease(int ignored) { setState(0); return true; }
    }

    static Object rankedPool() throws Exception {
        List<Object> log = new Vector<>();
        Semaphore gate = new Semaphore(0);
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new PriorityBlockingQueue<>(), body -> new Thread(body, "own")) {
            @Override protected void afterExecute(Runnable task, Throwable error) { log.add(Thread.currentThread().getName() + (task instanceof Job)); }
            @Override protected void terminated() { log.add("end"); }
        };
        Job dropped = new Job(2, log);
        pool.execute(gate::acquireUninterruptibly);
        for (Job job : new Job[] {new Job(3, log), dropped, new Job(1, log)}) pool.execute(job);
        log.add(pool.remove(dropped));
        gate.release();
        pool.shutdown();
        return pool.awaitTermination(5, TimeUnit.SECONDS) + " " + log;
    }

    static Object rejections() throws Exception {
        List<Object> log = new Vector<>();
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new SynchronousQueue<>(), (task, from) -> log.add("no"));
        CountDownLatch gate = new CountDownLatch(1);
        Future<String> first = pool.submit(() -> { gate.await(); return "done"; });
        pool.execute(new Job(1, log));
        pool.setRejectedExecutionHandler(new ThreadPoolExecutor.CallerRunsPolicy());
        pool.execute(new Job(2, log));
        gate.countDown();
        log.add(first.get());
        return pool.shutdownNow() + " " + log;
    }

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService pool = Executors.newScheduledThreadPool(3);
        UtilThreads target = new UtilThreads();
        AtomicIntegerFieldUpdater<UtilThreads> count = AtomicIntegerFieldUpdater.newUpdater(UtilThreads.class, "count");
        AtomicLongFieldUpdater<UtilThreads> total = AtomicLongFieldUpdater.newUpdater(UtilThreads.class, "total");
        AtomicReferenceFieldUpdater<UtilThreads, Object> state = AtomicReferenceFieldUpdater.newUpdater(UtilThreads.class, Object.class, "state");
        Callable<Long> bump = () -> { count.incrementAndGet(target); return total.addAndGet(target, 1L << 40); };
        List<Object> log = new Vector<>();
        FutureTask<String> task = new FutureTask<String>(() -> { throw new IllegalStateException("bad"); }) {
            @Override protected void done() { log.add("done " + isCancelled()); }
        };
        Lock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        AtomicReferenceArray<String> cells = new AtomicReferenceArray<>(2);
        show(UtilThreads::rankedPool, UtilThreads::rejections,
            () -> pool.invokeAll(Collections.nCopies(5, bump)).size() + " " + target.count + " " + target.total,
            () -> state.compareAndSet(target, null, "a") + " " + state.compareAndSet(target, null, "b") + target.state,
            () -> total.compareAndSet(target, 5L << 40, 1) + " " + total.get(target),
            () -> { task.run(); try { return task.get(); } catch (ExecutionException e) { return e.getMessage() + log; } },
            () -> pool.submit(new Job(7, log), "given").get() + pool.submit(new Job(8, log)).get(),
            () -> pool.schedule(() -> "later", 5, TimeUnit.MILLISECONDS).get(), () -> pool.schedule(() -> 1, 1, TimeUnit.DAYS).get(1, TimeUnit.MILLISECONDS),
            () -> { lock.lock(); return ready.await(1, TimeUnit.MILLISECONDS) + " " + pool.submit(() -> lock.tryLock()).get(); },
            () -> { lock.unlock(); ready.signal(); return ""; },
            () -> { LockSupport.unpark(Thread.currentThread()); LockSupport.park(); return "unparked"; },
            () -> new AtomicInteger(Integer.MAX_VALUE).incrementAndGet() + " " + new AtomicLong(2).updateAndGet(n -> n * n) + new AtomicBoolean(),
            () -> cells.compareAndSet(1, null, "x") + " " + cells, () -> cells.get(2), () -> (Object) new AtomicInteger(3) instanceof Number,
            () -> TimeUnit.SECONDS.toNanos(Long.MAX_VALUE) + " " + TimeUnit.MINUTES.convert(-119, TimeUnit.SECONDS) + Arrays.toString(TimeUnit.values()),
            () -> CompletableFuture.supplyAsync(() -> 2, pool).thenApply(n -> n + 1).thenCompose(n -> CompletableFuture.completedFuture(n * 2)).get(),
            () -> CompletableFuture.runAsync(() -> { throw new Error("x"); }).handle((value, error) -> error.toString()).join(),
            () -> { BlockingQueue<String> out = new LinkedBlockingQueue<>(); Timer timer = new Timer();
                timer.schedule(new TimerTask() { @Override public void run() { out.add("tick" + cancel()); timer.cancel(); } }, 1, 5);
                return out.take(); },
            () -> new ForkJoinPool(2).invoke(new Sum(0, 20)) + " " + ForkJoinPool.commonPool().submit(() -> "common").join(),
            () -> { Mutex mutex = new Mutex(); int[] sum = {0};
                Callable<Object> add = () -> { mutex.acquire(1); int old = sum[0]; Thread.sleep(1); sum[0] = old + 1; return mutex.release(1); };
                pool.invokeAll(Collections.nCopies(6, add)); return sum[0]; },
            () -> pool.shutdownNow().size(), () -> pool.submit(bump));
    }

    interface Step { Object run() throws Exception; }

    /** The result, or the class of the exception. Android words some messages otherwise than the JVM. */
    static String outcome(Step step) {
        try {
            return String.valueOf(step.run());
        } catch (Exception e) {
            return (e instanceof IndexOutOfBoundsException ? IndexOutOfBoundsException.class : e.getClass()).getName();
        }
    }

    static void show(Step... steps) {
        for (Step step : steps) System.out.println(outcome(step));
    }
}
