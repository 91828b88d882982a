// min-api 24
/** The rarer opcodes: narrow fields and elements, calls by range, and operators that assign. */
public class Narrow {
    static byte sb; static char sc; static short ss;
    byte b; char c; short s;

    interface Wide { long sum(long a, long b, long c); }
    static class Base implements Wide { public long sum(long a, long b, long c) { return a + b * c; } }
    static class Derived extends Base { public long sum(long a, long b, long c) { return super.sum(c, b, a) + 1; } }

    static void compound(long l, long m, float f, float g, double d, double e) {
        l %= m; f -= g; f *= g; f %= g; d -= e; d *= e; d %= e;
        System.out.println(l + " " + f + " " + d);
    }

    public static void main(String[] args) {
        Narrow n = new Narrow();
        short[] shorts = new short[1];
        for (int step : new int[] {100, 30000, -70000}) {
            sb += step; sc += step; ss += step; n.b -= step; n.c -= step; n.s -= step; shorts[0] += step;
            System.out.println(sb + " " + (int) sc + " " + ss + " " + n.b + " " + (int) n.c + " " + n.s + " " + shorts[0]);
            Wide wide = new Derived();
            System.out.println(wide.sum(step, 3, 1L << 40));
            compound(-step * 1000003L, 77, step, 0.3f, step, -0.7);
        }
    }
}
