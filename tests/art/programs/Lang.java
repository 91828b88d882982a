// min-api 31
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** Strings, boxes, characters and Math. */
public class Lang {
    static void say(Object... values) { System.out.println(Arrays.deepToString(values)); }
    static Object attempt(Callable<Object> body) {
        try { return body.call(); } catch (Exception e) { return e instanceof IndexOutOfBoundsException ? "bounds" : e.getClass().getName(); }
    }

    static void strings() throws Exception {
        for (String s : new String[] {"", "a", " Hello, World\t", "a,b,,c,,", "stra\u00dfe \u0130", "x\ud83d\ude00y\uffff", "\0"}) {
            say(s.length(), s.hashCode(), s.isEmpty(), s.trim().length(), s.toUpperCase(), s.toLowerCase().length(), s.split(","), s.split(",", -1), s.split(",", 2), s.split("\\s+"));
            say(s.indexOf('y'), s.indexOf(0x1f600), s.indexOf(""), s.indexOf("", 99), s.lastIndexOf(""), s.lastIndexOf(',', 3), s.lastIndexOf("l", -1), s.indexOf("l", -5));
            say(s.compareTo("x\uffff"), s.compareToIgnoreCase("A"), s.equalsIgnoreCase("A"), s.startsWith("", 1), s.endsWith(","), s.contains("\ude00"), s.regionMatches(true, 1, "hello", 0, 5));
            say(s.replace('l', 'L'), s.replace("", "-").length(), s.replaceAll("[a-c]", "<$0>"), s.matches(".*o.*"), s.getBytes("UTF-8"), s.getBytes("UTF-16"), s.getBytes("US-ASCII"));
            say(attempt(() -> (int) s.charAt(2)), attempt(() -> s.codePointAt(1)), attempt(() -> s.codePointBefore(3)), s.codePointCount(0, s.length()), attempt(() -> s.substring(3, 4)), attempt(() -> s.offsetByCodePoints(0, 2)));
            say(attempt(() -> (s.substring(0, 2) + s.substring(2)).equals(s)), new String(s.toCharArray()).equals(s), new String(s.getBytes(), "UTF-8").equals(s), new StringBuilder(s).reverse());
        }
        String made = new String("text");
        say(made == "text", made.intern() == "text", String.valueOf('c'), String.valueOf(1.1f), String.valueOf(new char[] {'h', 'i'}), String.join("-", "a", "b"), String.join("+", Arrays.asList("c", "d")));
        say(String.format("%5d|%-4s|%.2f|%x|%c|%b", 42, "ab", 2.345f, -1L, 'z', null), attempt(() -> "a".getBytes("nonsense")), attempt(() -> "a".concat(null)));
        StringBuilder b = new StringBuilder().append(1).append(2L).append('c').append(1.5f).append(0.1).append(true).append((Object) null).append(new char[] {'x'}).append("abc", 1, 2);
        say(b.toString(), b.insert(0, 'q').insert(1, 2.5f).insert(0, 7).delete(2, 4).deleteCharAt(0).replace(1, 99, "yz").appendCodePoint(0x1f600).toString(), b.length(), b.indexOf("z"), b.charAt(1));
        b.setLength(2); b.setCharAt(0, '!');
        say(b, attempt(() -> b.charAt(2)), attempt(() -> b.delete(3, 4)), new StringBuffer("ab").append(b).capacity(), b.equals(new StringBuilder(b)));
    }

    static void boxes() {
        for (String s : new String[] {"0", "-12", "+7", "2147483648", "-9223372036854775808", "", "-", " 1", "1_0", "1.5e3", ".5f", "0x1p3", "0x1F", "017", "NaN", "inf", "\u0663", null})
            say(s, attempt(() -> Integer.parseInt(s)), attempt(() -> Long.valueOf(s)), attempt(() -> Integer.parseInt(s, 36)), attempt(() -> Byte.parseByte(s)), attempt(() -> Double.parseDouble(s)), attempt(() -> Float.valueOf(s)), attempt(() -> Integer.decode(s)), Boolean.parseBoolean(s));
        for (long v : new long[] {0, 1, -1, 40, Integer.MIN_VALUE, Long.MIN_VALUE, 0x123456789abcdefL}) {
            int i = (int) v;
            say(Integer.toHexString(i), Integer.toString(i, 7), Integer.bitCount(i), Integer.highestOneBit(i), Integer.numberOfLeadingZeros(i), Integer.numberOfTrailingZeros(i), Integer.reverse(i), Integer.reverseBytes(i), Integer.rotateRight(i, 5), Integer.toUnsignedLong(i), Integer.compareUnsigned(i, 2), Integer.signum(i));
            say(Long.toBinaryString(v), Long.hashCode(v), Long.lowestOneBit(v), Long.rotateLeft(v, 70), Long.toUnsignedString(v), Long.divideUnsigned(v, 7), Long.valueOf(v).shortValue(), Long.valueOf(v).floatValue(), Math.abs(i), Math.abs(v), Math.floorMod(v, 7L), Math.floorDiv(i, -7), attempt(() -> Math.toIntExact(v)), attempt(() -> Math.multiplyExact(i, 3)));
        }
        Object[] all = {1, 1L, (short) 1, (byte) 1, (char) 1, 1f, 1d, true, "1", Double.NaN, -0.0};
        for (Object a : all) {
            StringBuilder equal = new StringBuilder();
            for (Object other : all) equal.append(a.equals(other) ? 1 : 0);
            say(a.getClass(), a.hashCode(), equal, a instanceof Number ? ((Number) a).intValue() : null, a instanceof Comparable);
        }
        say(Integer.valueOf(-100) == Integer.valueOf(-100), Long.valueOf(5) == Long.valueOf(5), Character.valueOf('a') == Character.valueOf('a'), Boolean.valueOf(true) == Boolean.TRUE, int.class, Double.compare(0.0, -0.0));
        for (int c : new int[] {'a', 'Z', '7', ' ', '_', '\n', 0xa0, 0xdf, 0x130, 0x5d0, 0x663, 0x4e2d, 0xff21, 0xd83d, 0x1f600})
            say(c, Character.isLetter(c), Character.isDigit(c), Character.isWhitespace(c), Character.isSpaceChar(c), Character.isUpperCase(c), Character.toUpperCase(c), Character.toLowerCase(c), Character.getType(c), Character.getDirectionality(c), Character.digit(c, 16), Character.getNumericValue(c), Character.isJavaIdentifierStart(c), Character.toChars(c).length);
    }

    static void reals() {
        for (double d : new double[] {0, -0.0, 0.5, -0.5, 2.5, -2.5, 0.49999999999999994, 1e-3, 9.99e-4, 1e7, 9999999, 1e10 / 3, 1e21, 1e300, Double.MIN_VALUE, Double.NaN, 1 / 0.0, -1 / 0.0}) {
            float f = (float) d;
            say(d, f, Math.round(d), Math.round(f), Math.floor(d), Math.ceil(d), Math.rint(d), Math.sqrt(d), Math.signum(f), Math.max(d, 0), Math.min(f, 0), (float) Math.pow(d, -1), (float) Math.pow(-8, d), (float) Math.log(d), (float) Math.exp(d), (float) Math.acos(d));
            say(Math.ulp(f), Math.ulp(d), Math.nextUp(f), Math.nextDown(d), Math.getExponent(d), Math.toRadians(d), Float.floatToIntBits(f), Double.hashCode(d), Float.isNaN(f), Double.isFinite(d), Double.valueOf(d).longValue());
        }
        long seed = 5;
        for (int line = 0; line < 10; line++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 30; i++) {
                seed = seed * 6364136223846793005L + 1442695040888963407L;
                text.append(Double.longBitsToDouble(seed)).append(Float.intBitsToFloat((int) (seed >> 32))).append((seed >> 44) / 100f);
            }
            say(text.toString().hashCode());
        }
    }

    public static void main(String[] args) throws Exception {
        strings(); boxes(); reals();
        int[] ints = {1, 2, 3, 4};
        System.arraycopy(ints, 0, ints, 1, 3);
        say(ints, attempt(() -> { System.arraycopy(ints, 0, new long[4], 0, 1); return 0; }), attempt(() -> { System.arraycopy(ints, 2, ints, 0, 3); return 0; }));
        say(attempt(() -> { System.arraycopy(new Object[] {1}, 0, new String[1], 0, 1); return 0; }), new WeakReference<>("kept").get());
        Object plain = new Object();
        say(plain.toString().equals("java.lang.Object@" + Integer.toHexString(System.identityHashCode(plain))), ints.toString().startsWith("[I@"), ints.equals(ints.clone()));
    }
}
