import java.io.*;
import java.util.Arrays;

/** The streams of java.io that need no file. */
public class Io {
    static void show(Object value) {
        System.out.println(value);
    }

    interface Risky {
        void run() throws Exception;
    }

    static void fails(Risky action) {
        try {
            action.run();
            show("no exception");
        } catch (Exception e) {
            show(e.getClass().getName());
        }
    }

    static class Counting extends InputStream {
        int next = 250;

        @Override
        public int read() {
            return next < 256 ? next++ : -1;
        }
    }

    static class Upper extends FilterOutputStream {
        Upper(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int b) throws IOException {
            out.write(Character.toUpperCase(b));
        }
    }

    static class Marking extends Writer {
        final StringBuilder seen = new StringBuilder();

        @Override
        public void write(char[] chars, int offset, int count) {
            seen.append('[').append(chars, offset, count).append(']');
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    public static void main(String[] arguments) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes));
        out.writeInt(-2);
        out.writeLong(Long.MIN_VALUE + 5);
        out.writeShort(70000);
        out.writeBoolean(true);
        out.writeFloat(0.1f);
        out.writeDouble(-2.5);
        out.writeChar('\u4e2d');
        out.writeUTF("a\0\u00e9\ud83d\ude00");
        show(out.size() + " written, " + bytes.size() + " arrived");
        out.close();
        show(Arrays.toString(bytes.toByteArray()));
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        show(in.readInt() + " " + in.readLong() + " " + in.readShort() + " " + in.readBoolean() + " " + in.readFloat());
        show(in.readDouble() + " " + (int) in.readChar() + " " + in.readUTF().length() + " " + in.read());
        fails(in::readInt);

        byte[] buffer = new byte[4];
        InputStream own = new BufferedInputStream(new Counting());
        show(own.read());
        own.mark(10);
        show(own.read(buffer) + " " + Arrays.toString(buffer));
        own.reset();
        show(own.skip(4) + " " + own.read(buffer, 1, 3) + " " + Arrays.toString(buffer) + " " + own.read(buffer));
        own.close();
        fails(own::read);
        fails(() -> new Counting().read(buffer, 3, 2));
        fails(() -> new Counting().reset());

        bytes.reset();
        new Upper(bytes).write("quiet".getBytes("UTF-8"));
        show(bytes.toString("UTF-8"));

        byte[] text = "one\r\ntwo\r\rd\u00e9j\u00e0 \ud83d\ude00\nlast".getBytes("UTF-8");
        BufferedReader lines = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(text), "UTF-8"));
        for (String line; (line = lines.readLine()) != null; ) {
            show(line.length() + " " + line.hashCode());
        }
        fails(() -> new InputStreamReader(new ByteArrayInputStream(text), "no-such-set"));
        char[] chars = new char[3];
        Reader reader = new StringReader("a\ud83d\ude00b");
        show(reader.read(chars) + " " + (int) chars[2] + " " + reader.read() + " " + reader.read());

        StringWriter collected = new StringWriter();
        PrintWriter printer = new PrintWriter(collected);
        printer.print(1.5f);
        printer.print('c');
        printer.print((Object) null);
        printer.append("xyz", 1, 2).append('!');
        printer.printf("%03d", 7);
        printer.write("abcdef", 2, 3);
        printer.println(2L);
        show(collected.toString().trim() + " " + collected.getBuffer().length());
        printer.close();
        printer.print("late");
        show(printer.checkError());

        Marking marking = new Marking();
        marking.write("ab");
        marking.append('c').write(new char[] {'d', 'e'});
        show(marking.seen);

        bytes.reset();
        Writer wide = new BufferedWriter(new OutputStreamWriter(bytes, "UTF-16"));
        wide.write("\u00e9");
        show(bytes.size());
        wide.close();
        show(Arrays.toString(bytes.toByteArray()));
        fails(() -> wide.write("x"));
        bytes.reset();
        PrintStream stream = new PrintStream(bytes, true, "ISO-8859-1");
        stream.print("\u00e9\u4e2d");
        show(Arrays.toString(bytes.toByteArray()));

        for (File file : new File[] {new File("/a//b/"), new File("x"), new File("/"), new File(new File("/a"), "/.c")}) {
            show(file + " " + file.getName() + " " + file.getParent() + " " + file.isAbsolute() + " " + file.hashCode());
        }
        show(new File("/a", "b").equals(new File("/a/b")) + " " + File.separatorChar);
    }
}
