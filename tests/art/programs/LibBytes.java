// min-api 26
import java.io.*;
import java.net.*;
import java.nio.*;
import java.nio.charset.*;
import java.security.*;
import java.util.*;
import java.util.zip.*;

/** Buffers, character sets, digests, gzip and addresses. */
public class LibBytes {
    static Object step(ByteBuffer buffer, int kind, int number) {
        switch (kind) {
            case 0: return buffer.put((byte) (number * 37)).position();
            case 1: return buffer.putInt(number * 0x1234567).position();
            case 2: return buffer.putDouble(number, 0.1).getLong(number);
            case 3: return buffer.getShort();
            case 4: return ((Buffer) buffer).flip().remaining();
            case 5: return buffer.compact().position();
            case 6: return ((Buffer) buffer).limit(number).position();
            case 7: return buffer.order(number % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).order();
            case 8: return buffer.slice().put(0, (byte) 9).hashCode();
            case 9: return buffer.asIntBuffer().put(number).get(0);
            case 10: { byte[] part = new byte[3]; buffer.get(part, 1, 2); return Arrays.toString(part); }
            default: return ((Buffer) buffer).clear();
        }
    }

    static Object gzipped(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8)) { out.write(text); }
        return new Scanner(new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))).nextLine().equals(text);
    }

    static Object parts(URI uri) {
        return Arrays.asList(uri, uri.getScheme(), uri.getUserInfo(), uri.getHost(), uri.getPort(), uri.getPath(), uri.getRawQuery(), uri.getFragment());
    }

    public static void main(String[] args) {
        Random random = new Random(6);
        ByteBuffer buffer = ByteBuffer.allocate(20);
        for (int turn = 0; turn < 100; turn++) {
            int kind = random.nextInt(13), number = random.nextInt(24);
            show(() -> step(buffer, kind, number));
        }
        Charset latin = Charset.forName("latin1");
        Properties saved = new Properties(), loaded = new Properties();
        show(() -> Arrays.toString(buffer.array()), () -> buffer.asReadOnlyBuffer().put((byte) 1), () -> CharBuffer.wrap("abcd", 1, 3) + "" + CharBuffer.wrap("abc").charAt(2),
            () -> latin + " " + (latin == StandardCharsets.ISO_8859_1) + Charset.isSupported("none"), () -> Charset.forName("none"),
            () -> Arrays.toString("\u00e9".getBytes(StandardCharsets.UTF_16)) + StandardCharsets.UTF_8.decode(latin.encode("ab")),
            () -> latin.newEncoder().encode(CharBuffer.wrap("\u4e2d")), () -> StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(new byte[] {-1})),
            () -> Arrays.toString(MessageDigest.getInstance("md5").digest(new byte[] {1})), () -> MessageDigest.getInstance("SHA-256").digest()[0],
            () -> MessageDigest.getInstance("SHA-7"), () -> new SecureRandom().nextInt(1), () -> gzipped("caf\u00e9 caf\u00e9"),
            () -> new GZIPInputStream(new ByteArrayInputStream(new byte[5])),
            () -> { ByteArrayOutputStream out = new ByteArrayOutputStream(); saved.put("a b", " =\u00e9\n"); saved.store(out, "note");
                loaded.load(new ByteArrayInputStream(out.toByteArray())); return loaded.equals(saved); },
            () -> URLEncoder.encode("a b~*\u00e9&=/", "UTF-8"), () -> URLDecoder.decode("a+b%C3%A9", "UTF-8").length(), () -> URLDecoder.decode("%z", "UTF-8"),
            () -> URLEncoder.encode("a", "none"), () -> parts(new URI("https://me@a.test:8/x%20y?q=%20#f")), () -> parts(new URI("mailto:a@b.test")),
            () -> parts(new URI("app", "a.test", "/x y", null)), () -> URI.create("app://a.test/b/c").resolve("../d?e"), () -> new URI("a b"),
            () -> new URL(new URL("http://a.test/b/c"), "d?e#f").getFile(), () -> new URL("https", "a.test", 8, "/x"), () -> new URL("a.test"));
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
