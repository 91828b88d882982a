// min-api 26
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Classes as values, members, annotations and proxies. */
public class Reflection {
    static void say(Object... values) { System.out.println(Arrays.deepToString(values)); }
    static Object attempt(Callable<Object> body) {
        try { return body.call(); } catch (Exception e) { return e.getClass().getName() + (e instanceof InvocationTargetException ? e.getCause() : ""); }
    }

    enum Level { LOW, HIGH }
    @Inherited @Retention(RetentionPolicy.RUNTIME) @interface Tag {
        String value() default "none"; int[] sizes() default {1, 2}; Level level() default Level.LOW; Class<?> kind() default Object.class; float ratio() default 0.1f;
    }
    @Tag(value = "base", level = Level.HIGH, kind = int[].class) static class Base {
        public static long count = 5;
        private char letter = 'a';
        @Tag("field") public String text;
        public Base() {}
        private Base(int letter) { this.letter = (char) letter; }
        @Tag public String greet(@Tag("who") String who, long times) { return who + times; }
        private static float half(float value) { return value / 2; }
        void fail() throws java.io.IOException { throw new java.io.IOException("failed"); }
    }
    static class Child extends Base implements Runnable {
        public String greet(String who, long times) { return "child " + who; }
        public void run() {}
    }
    static abstract class Abstract {}
    static class Box<T extends Comparable<T>> extends ArrayList<T[]> implements Callable<T> {
        public Map<String, ? extends List<int[]>> index;
        public T call() { return null; }
        public <U extends Number> List<? super U> wrap(U value, Map.Entry<T, ?> entry, int plain) { return null; }
    }
    static class Made { int value = 5; Object other; Made(int unused) {} }
    interface Service { int size(String of, double by); void risky() throws java.io.IOException; void safe(); }

    public static void main(String[] args) throws Exception {
        class Local {}
        for (Class<?> c : new Class<?>[] {Child.class, Service.class, Level.class, Tag.class, Local.class, new Object() {}.getClass(), int.class, Child[][].class, Map.Entry.class, Thread.State.class})
            say(c, c.getSimpleName(), c.getCanonicalName(), c.getSuperclass(), c.isInterface(), c.isEnum(), c.isAnnotation(), c.isAnonymousClass(), c.isLocalClass(), c.isMemberClass(), c.getEnclosingClass(), c.getComponentType(), c.getEnumConstants());
        say(Child.class.getInterfaces(), Modifier.toString(Abstract.class.getModifiers()), Base.class.isAssignableFrom(Child.class), Object.class.isAssignableFrom(int.class), Object.class.isAssignableFrom(Service.class), Runnable.class.isInstance(new Child()));
        for (String name : new String[] {"Reflection$Base", "[[I", "[Ljava.lang.String;", "java.util.ArrayList", "int", "java/lang/String", "Missing", ""}) say(attempt(() -> Class.forName(name)));

        Method greet = Base.class.getMethod("greet", String.class, long.class), half = Base.class.getDeclaredMethod("half", float.class);
        half.setAccessible(true);
        say(greet, greet.getParameterTypes(), greet.getReturnType(), greet.invoke(new Base(), "x", 2), greet.invoke(new Child(), "y", 'c'), half.invoke(null, 3), half.invoke(null, 3).getClass());
        say(attempt(() -> greet.invoke(null, "x", 1)), attempt(() -> greet.invoke("other", "x", 1)), attempt(() -> greet.invoke(new Base(), "x")), attempt(() -> greet.invoke(new Base(), "x", 1.5)), attempt(() -> greet.invoke(new Base(), 1, 1)));
        say(attempt(() -> Base.class.getDeclaredMethod("fail").invoke(new Base())), attempt(() -> Child.class.getMethod("fail")), attempt(() -> Child.class.getDeclaredField("text")), Base.class.getDeclaredMethod("fail").getExceptionTypes());
        Constructor<Base> hidden = Base.class.getDeclaredConstructor(int.class);
        Field letter = Base.class.getDeclaredField("letter"), count = Child.class.getField("count");
        hidden.setAccessible(true); letter.setAccessible(true);
        Base base = hidden.newInstance(98);
        count.setInt(null, 7);
        say(letter, letter.get(base), letter.getInt(base), attempt(() -> letter.getShort(base)), count.get(null).getClass(), Base.count, attempt(() -> { letter.set(base, 1); return 0; }), attempt(() -> Abstract.class.getDeclaredConstructor().newInstance()));
        say(String.class.getMethod("substring", int.class).invoke("text", 1), Math.class.getMethod("max", long.class, long.class).invoke(null, 1, 2), StringBuilder.class.getConstructor(String.class).newInstance("made"), Integer.class.getField("MAX_VALUE").get(null), ArrayList.class.newInstance());

        Tag tag = Child.class.getAnnotation(Tag.class);
        say(tag.value(), tag.sizes(), tag.level(), tag.kind(), tag.ratio(), tag.annotationType(), Child.class.getDeclaredAnnotations().length, tag.equals(Base.class.getAnnotation(Tag.class)));
        say(greet.getAnnotation(Tag.class).value(), ((Tag) greet.getParameterAnnotations()[0][0]).value(), Base.class.getField("text").getAnnotation(Tag.class).value(), half.isAnnotationPresent(Tag.class));

        Object proxy = Proxy.newProxyInstance(Reflection.class.getClassLoader(), new Class<?>[] {Service.class, Runnable.class}, (self, method, values) -> {
            say(method.getName(), values);
            if (method.getName().equals("risky") || method.getName().equals("safe")) throw new java.io.IOException();
            return method.getName().equals("toString") ? "proxy" : (Object) 4;
        });
        Service service = (Service) proxy;
        say(service.size("a", 2), "" + proxy, attempt(() -> { service.risky(); return 0; }), attempt(() -> { service.safe(); return 0; }), Proxy.isProxyClass(proxy.getClass()));
        new Thread((Runnable) proxy).run();

        ParameterizedType token = (ParameterizedType) new Box<String>() {}.getClass().getGenericSuperclass();
        TypeVariable<?> variable = Box.class.getTypeParameters()[0];
        Method wrap = Box.class.getMethod("wrap", Number.class, Map.Entry.class, int.class);
        say(token, token.getRawType(), token.getOwnerType(), token.getActualTypeArguments(), variable.getBounds(), variable.getGenericDeclaration());
        say(Box.class.getGenericSuperclass(), Box.class.getGenericInterfaces(), Box.class.getField("index").getGenericType(), letter.getGenericType(), Child.class.getGenericSuperclass());
        say(wrap.getGenericReturnType(), wrap.getGenericParameterTypes(), wrap.getTypeParameters()[0].getBounds(), List.class.getTypeParameters(), Set.class.getGenericInterfaces());
        say(((ParameterizedType) Box.class.getGenericInterfaces()[0]).getActualTypeArguments()[0].equals(variable), ((ParameterizedType) Box.class.getGenericSuperclass()).getActualTypeArguments()[0] instanceof GenericArrayType);

        Class<?> unsafeClass = Class.forName("sun.misc.Unsafe");
        Field theUnsafe = unsafeClass.getDeclaredField("theUnsafe");
        theUnsafe.setAccessible(true);
        Object unsafe = theUnsafe.get(null);
        Made made = (Made) unsafeClass.getMethod("allocateInstance", Class.class).invoke(unsafe, Made.class);
        Object offset = unsafeClass.getMethod("objectFieldOffset", Field.class).invoke(unsafe, Made.class.getDeclaredField("value"));
        Method swap = unsafeClass.getMethod("compareAndSwapInt", Object.class, long.class, int.class, int.class);
        say(made.value, swap.invoke(unsafe, made, offset, 5, 6), swap.invoke(unsafe, made, offset, 0, 7), made.value);

        Object array = Array.newInstance(long.class, 2);
        Array.set(array, 1, 5);
        say(Array.get(array, 1).getClass(), Array.getDouble(array, 1), Array.getLength(array), attempt(() -> Array.getInt(array, 0)), Array.newInstance(Base.class, 1, 2).getClass());
    }
}
