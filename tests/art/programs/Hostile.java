// not on the JVM
// min-api 26
import android.os.Handler;
import android.view.View;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;

/** Each case tries to reach what an app must not, or fails in a way that must be told apart from another. */
public class Hostile {
    static void say(Object value) { System.out.println(value); }
    static void attempt(Callable<Object> body) {
        try { say(body.call()); } catch (Throwable t) { say(t); }
    }

    static class __class__ { int __dict__ = 1; static int __builtins__ = 2; int __getattribute__() { return 3; } int __del__() { return 4; } }
    static class Walker extends Handler { Walker() { super(android.os.Looper.myLooper()); } void _enqueue() { say("called"); } void schedule() { say("called"); } }
    static class Holder { Holder next; int[] numbers; long size(String of, int[] by) { return 0; } }
    static native void jni();

    static void names() {
        for (String name : new String[] {"os", "builtins.eval", "android.os.runtime", "android.os.Provided", "device.os.Handler", "android..os.Handler", "android.view.ViewRootImpl", "java.lang.__init__", "android.os.Handler$__class__", "libcore.io.Libcore", "../../etc/passwd", "[V", "android.window.OnBackInvokedCallback"})
            attempt(() -> Class.forName(name));
        for (String name : new String[] {"walk", "dumpNode", "dump_node", "get_id", "__class__", "_dp", "getViewRootImpl"})
            attempt(() -> View.class.getDeclaredMethod(name));
        for (String name : new String[] {"_context", "mContext", "__dict__", "mAttachInfo"})
            attempt(() -> View.class.getDeclaredField(name));
        say(View.class.getName());
    }

    static void odd() {
        __class__ odd = new __class__();
        say(odd.__dict__ + __class__.__builtins__ + odd.__getattribute__() + odd.__del__());
        say("\"+__import__('os').getcwd()+\" {0} %s \\");
        android.os.Looper.prepare();
        say(new Walker().post(() -> {}));
        attempt(() -> System.getProperty("user.home") + System.getenv("PATH") + System.getenv("HOME"));
    }

    static void messages(Holder holder) {
        attempt(() -> holder.next.next);
        attempt(() -> holder.next.size("", null));
        attempt(() -> holder.numbers.length);
        attempt(() -> (new int[3])[5]);
        attempt(() -> (String) (Object) holder);
        attempt(() -> 1 / (holder.next == null ? 0 : 1));
        attempt(() -> new java.util.ArrayList<Object>(holder.next == null ? null : new java.util.HashSet<>()));
    }

    static void lock(Object first, Object second) {
        synchronized (first) { android.os.SystemClock.sleep(10); synchronized (second) { say("both"); } }
    }

    static void leak() {
        for (int i = 0; i < 12; i++) say(new long[3 << 20].length > 0);
        for (java.util.List<long[]> kept = new java.util.ArrayList<>(); ; say(kept.size())) kept.add(new long[12 << 20]);
    }

    public static void main(String[] args) throws Exception {
        try {
            switch (args[0]) {
                case "names": names(); break;
                case "odd": odd(); break;
                case "messages": messages(new Holder()); break;
                case "missing": android.opengl.GLES20.glFlush(); break;
                case "reflected": android.opengl.GLES20.class.getMethod("glFlush").invoke(null); break;
                case "native": jni(); break;
                case "killed": android.os.Process.killProcess(android.os.Process.myPid()); break;
                case "deadlock": new Thread(() -> lock("b", "a")).start(); lock("a", "b"); break;
                case "leak": leak(); break;
                case "endless": say(new Object() { public String toString() { return "a" + this; } }); break;
                case "backport": say(java.util.List.class.getMethod("toArray", java.util.function.IntFunction.class)); break;
            }
        } catch (Throwable t) {
            say("caught " + t.getClass().getName());
        } finally {
            say("finally");
        }
    }
}
