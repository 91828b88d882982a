// not on the JVM
/** The loops that benchmarks/translated.py times. It has each in Python too. */
public class Kernels {
    int count, total;

    int step(int by) { return count + by; }

    public static int ints(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) {
            if ((i & 3) == 0) sum += i % 7; else sum -= i >> 12;
        }
        return sum;
    }

    public static int fields(int n) {
        Kernels k = new Kernels();
        for (int i = 0; i < n; i++) {
            k.count += 1;
            k.total = k.count - k.total;
        }
        return k.total;
    }

    public static int calls(int n) {
        Kernels k = new Kernels();
        int last = 0;
        for (int i = 0; i < n; i++) last = k.step(k.step(i));
        return last;
    }

    public static int floats(int n) {
        float position = 0, speed = 1;
        for (int i = 0; i < n; i++) {
            speed = speed * 0.5f + 0.5f;
            position += speed / 4;
        }
        return (int) position;
    }
}
