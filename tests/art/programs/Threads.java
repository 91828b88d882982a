import java.util.ArrayDeque;

/** Monitors, interrupts, spinning and initialisers that block. What it prints does not depend on the schedule. */
public class Threads {
    static void say(Object value) { System.out.println(value); }
    static Thread start(Runnable body) { Thread thread = new Thread(body); thread.start(); return thread; }
    static void pause(int ms) { try { Thread.sleep(ms); } catch (InterruptedException e) { throw new Error(e); } }

    static class Pipe {
        final ArrayDeque<Integer> items = new ArrayDeque<>();
        synchronized void put(int item) throws InterruptedException { while (items.size() == 2) wait(); items.add(item); notifyAll(); }
        synchronized int take() throws InterruptedException { while (items.isEmpty()) wait(); notifyAll(); return items.remove(); }
    }
    static class Slow { static int value; static { say("initialising"); pause(50); value = 7; } }
    static volatile boolean done;
    static int counter;

    public static void main(String[] args) throws Exception {
        Pipe pipe = new Pipe();
        for (int n = 0; n < 2; n++) start(() -> { try { for (int i = 1; i <= 10; i++) pipe.put(i); } catch (InterruptedException e) {} });
        int sum = 0;
        for (int i = 0; i < 20; i++) sum += pipe.take();
        say(sum);

        Runnable add = () -> { for (int i = 0; i < 5; i++) synchronized (Threads.class) { int seen = counter; pause(1); counter = seen + 1; } };
        Thread first = start(add), second = start(add);
        first.join(); second.join();
        say(counter + " " + first.getState());

        Thread reader = start(() -> say(Slow.value));
        say(Slow.value);
        reader.join();

        start(() -> { pause(100); done = true; });
        while (!done) {}
        say("spun");

        Object lock = new Object();
        Thread waiter = start(() -> {
            synchronized (lock) { synchronized (lock) {
                try { lock.wait(); } catch (InterruptedException e) { say("interrupted " + Thread.holdsLock(lock) + Thread.interrupted()); }
            } }
        });
        pause(50);
        synchronized (lock) { say(waiter.getState()); waiter.interrupt(); lock.wait(20); }
        waiter.join();
        try { lock.notify(); } catch (IllegalMonitorStateException e) { say("not held"); }
        try { synchronized (lock) { throw new Error(); } } catch (Error e) { say(Thread.holdsLock(lock)); }

        ThreadLocal<String> own = new ThreadLocal<String>() { protected String initialValue() { return "initial"; } };
        ThreadLocal<String> passed = new InheritableThreadLocal<>();
        own.set("main's"); passed.set("passed");
        Thread failing = new Thread("failing") { public void run() { throw new IllegalStateException(own.get() + passed.get()); } };
        failing.setUncaughtExceptionHandler((thread, error) -> say(thread.getName() + " " + error));
        failing.start(); failing.join();
        say(own.get());
    }
}
