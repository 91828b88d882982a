// not on the JVM: it extends Android's classes
import android.app.Activity;

public class Unheard {
    static class Screen extends Activity {
        @Override public CharSequence onCreateDescription() { return "mine"; }
        @Override public void onLowMemory() {}
        @Override protected void onStart() { super.onStart(); }
    }

    public static void main(String[] arguments) {
        new Screen();
    }
}
