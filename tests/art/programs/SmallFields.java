// The fields narrower than an int have opcodes of their own, and so has a long that is changed in place.
public class SmallFields {
    boolean flag;
    byte tiny;
    char letter;
    short small;
    static boolean sharedFlag;
    static byte sharedTiny;
    static char sharedLetter;
    static short sharedSmall;

    void set(int value) {
        flag = sharedFlag = value < 0;
        tiny = sharedTiny = (byte) value;
        letter = sharedLetter = (char) value;
        small = sharedSmall = (short) value;
    }

    static long inPlace(long value, long divisor, long mask, long bits) {
        value /= divisor;
        value &= mask;
        value |= bits;
        return value;
    }

    public static void main(String[] arguments) {
        SmallFields fields = new SmallFields();
        for (int value : new int[] {0, -1, 200, 40000, 0x12348081}) {
            fields.set(value);
            System.out.println(fields.flag + " " + fields.tiny + " " + (int) fields.letter + " " + fields.small);
            System.out.println(sharedFlag + " " + sharedTiny + " " + (int) sharedLetter + " " + sharedSmall);
            System.out.println(inPlace(Long.MIN_VALUE + value, value | 1, ~0xF0L, 1L << 40));
        }
    }
}
