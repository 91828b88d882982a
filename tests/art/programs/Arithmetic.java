// also minified
/** Every operator and cast, on the edges of each type and on seeded values. A line is a checksum of one operator. */
public class Arithmetic {
    static long seed = 12;
    static long next() { seed = seed * 6364136223846793005L + 1442695040888963407L; return seed ^ (seed >>> 29); }

    static int[] ints = {0, 1, -1, 2, -2, 7, -7, 31, 32, 33, 127, 128, -129, 65535, 65536, 1 << 30, (1 << 30) - 1, -(1 << 30),
        Integer.MAX_VALUE, Integer.MIN_VALUE, 16777217, 0, 0, 0, 0, 0, 0, 0};
    static long[] longs = {0, 1, -1, 7, -7, 63, 64, 1L << 31, -(1L << 31), 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE,
        (1L << 53) + 1, (1L << 60) + (1L << 36) + 1, 0, 0, 0, 0, 0, 0};
    static float[] floats = {0f, -0f, 1f, -1.5f, 0.1f, 2.5f, 3e9f, -3e9f, 1e19f, Float.MAX_VALUE, Float.MIN_VALUE, Float.NaN,
        Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 0, 0, 0, 0, 0, 0};
    static double[] doubles = {0d, -0d, 1d, -1.5, 0.1, 2147483647.5, -2147483648.5, 1e19, 1e39, Double.MAX_VALUE,
        Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0, 0, 0, 0, 0};

    static long[] sums = new long[64];
    static int slot;
    static void put(long value) { sums[slot] = sums[slot] * 1000003 + value; slot++; }
    static void put(double value) { put(Double.doubleToLongBits(value)); }
    static void put(boolean value) { put(value ? 1L : 0L); }
    static void flush(String type) {
        for (int i = 0; i < slot; i++) { System.out.println(type + " " + i + " " + sums[i]); sums[i] = 0; }
    }

    static void of(int a, int b) {
        slot = 0;
        put(a + b); put(a - b); put(a * b); put(a & b); put(a | b); put(a ^ b); put(a << b); put(a >> b); put(a >>> b);
        try { put(a / b); put(a % b); } catch (ArithmeticException e) { put(-77); put(-78); }
        put(-a); put(~a); put((byte) a); put((short) a); put((char) a); put((float) a); put((double) a);
        put(a + 100); put(a - 100); put(a + 30000); put(100 - a); put(30000 - a); put(a * 100); put(a * -30000);
        put(a / 7); put(a / -1); put(a / 3000); put(a % 7); put(a % -3000); put(a & 0x7f); put(a & -256); put(a | 5); put(a | 4096);
        put(a ^ -3); put(a ^ 1000); put(a << 5); put(a >> 5); put(a >>> 5); put(a << 31); put(a >>> 31);
        put(a < b); put(a <= b); put(a == b); put(a != b); put(a > b); put(a >= b); put(a < 0); put(a > 0); put(a <= 0);
        int c = a; c += b; c *= b; c -= a; c ^= b; c <<= b; c >>>= a; c |= b; c >>= a; c &= a; put(c);
    }

    static void of(long a, long b) {
        slot = 0;
        put(a + b); put(a - b); put(a * b); put(a & b); put(a | b); put(a ^ b); put(a << b); put(a >> b); put(a >>> b);
        try { put(a / b); put(a % b); } catch (ArithmeticException e) { put(-77); put(-78); }
        put(-a); put(~a); put((int) a); put((float) a); put((double) a); put(a < b); put(a == b); put(a >= b);
        put(a + 0x7fff000000000000L); put(a * 100000); put(a - 1);
    }

    static void of(float a, float b) {
        slot = 0;
        put(a + b); put(a - b); put(a * b); put(a / b); put(a % b); put(-a); put((int) a); put((long) a); put(a * 0.3f + 1f);
        put(a < b); put(a <= b); put(a == b); put(a != b); put(a > b); put(a >= b); put(a > b ? 1.5f : 0f);
    }

    static void of(double a, double b) {
        slot = 0;
        put(a + b); put(a - b); put(a * b); put(a / b); put(a % b); put(-a); put((int) a); put((long) a); put((float) a);
        put(a < b); put(a <= b); put(a == b); put(a != b); put(a > b); put(a >= b); put(a > b ? 1.5 : a == b ? -0.0 : 0);
    }

    public static void main(String[] args) {
        for (int i = 1; i <= 6; i++) {
            ints[ints.length - i] = (int) next() >> i * 4 - 4;
            longs[longs.length - i] = next() >> i * 8 - 8;
            floats[floats.length - i] = (int) next() / (float) (1 << i * 5);
            doubles[doubles.length - i] = next() / (double) (1L << i * 10);
        }
        for (int a : ints) for (int b : ints) of(a, b);
        flush("int");
        for (long a : longs) for (long b : longs) of(a, b);
        flush("long");
        for (float a : floats) for (float b : floats) of(a, b);
        flush("float");
        for (double a : doubles) for (double b : doubles) of(a, b);
        flush("double");
    }
}
