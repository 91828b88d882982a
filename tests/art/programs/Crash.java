// not on the JVM
// also minified
/** Fails three calls deep, two of which R8 inlines, with an exception that it renames. */
public class Crash {
    static class Refusal extends RuntimeException {
        Refusal(String message, Throwable cause) { super(message, cause); }
    }

    static class Account {
        int share(int parts) {
            return 100 / parts;
        }

        int split(String[] names) {
            return share(names.length) + 1;
        }
    }

    public static void main(String[] args) {
        try {
            System.out.println(new Account().split(args));
        } catch (ArithmeticException e) {
            throw new Refusal("nobody to pay", e);
        }
    }
}
