package com.example.parts;

import static com.example.parts.App.say;

import android.app.*;
import android.content.*;
import android.content.pm.*;
import android.net.Uri;
import android.os.*;
import android.util.SparseArray;
import android.widget.*;
import java.io.*;
import java.util.*;

/** Each button runs one part of the framework, and logs what it saw. */
public class Main extends Activity {
    enum Colour { RED, GREEN }

    static class Note implements Serializable {
        String text = "new";
        transient int lost = 9;
        Colour colour;
        Note self;
        Random dice = new Random(42);
        TreeMap<String, Long> counts = new TreeMap<>();
        transient int doubled;
        Outer outer = new Outer();

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeShort(21);
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            doubled = 2 * in.readShort();
        }
    }

    public static class Outer implements Externalizable {
        String read;
        @Override public void writeExternal(ObjectOutput out) throws IOException { out.writeUTF("e"); out.writeObject(1L); }
        @Override public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
            read = in.readUTF() + in.readObject();
        }
    }

    public static class Spot implements Parcelable {
        final int x;
        final String name;
        Spot(int x, String name) { this.x = x; this.name = name; }
        @Override public int describeContents() { return 0; }
        @Override public void writeToParcel(Parcel out, int flags) { out.writeInt(x); out.writeString(name); }
        @Override public String toString() { return name + x; }
        public static final Creator<Spot> CREATOR = new Creator<Spot>() {
            @Override public Spot createFromParcel(Parcel in) { return new Spot(in.readInt(), in.readString()); }
            @Override public Spot[] newArray(int size) { return new Spot[size]; }
        };
    }

    public static class Follower extends Fragment {
        @Override public void onActivityCreated(Bundle b) { super.onActivityCreated(b); say("f.activityCreated"); }
        @Override public void onStart() { super.onStart(); say("f.start"); }
        @Override public void onResume() { super.onResume(); say("f.resume"); }
        @Override public void onPause() { super.onPause(); say("f.pause"); }
        @Override public void onStop() { super.onStop(); say("f.stop"); }
        @Override public void onDestroy() { super.onDestroy(); say("f.destroy"); }
        @Override public void onActivityResult(int request, int result, Intent data) { say("f.result", request, result); }
    }

    public static class Second extends Activity {
        @Override protected void onCreate(Bundle state) {
            super.onCreate(state);
            Intent in = getIntent();
            if (in.getData() == null) say("shell", in.getLongExtra("long", 0), in.getFloatExtra("float", 0));
            else say("extras", in.getLongExtra("long", 0), in.getIntExtra("long", -1), in.getCharExtra("char", '?'),
                in.getParcelableExtra("spot"), in.getData().getHost(), in.getIntExtra(null, -1));
            setResult(RESULT_OK, new Intent().putExtra("float", 0.1f));
            finish();
        }
    }

    static class Sum extends AsyncTask<Integer, String, Long> {
        @Override protected Long doInBackground(Integer... n) { publishProgress("half"); return (long) n[0] + n[1]; }
        @Override protected void onProgressUpdate(String... news) { say("progress", news[0]); }
        @Override protected void onPostExecute(Long sum) { say("sum", sum, getStatus()); }
    }

    private LinearLayout column;

    private void button(String text, Runnable action) {
        Button button = new Button(this);
        button.setText(text);
        button.setOnClickListener(view -> action.run());
        column.addView(button);
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        if (getFragmentManager().findFragmentByTag("f") == null) {
            getFragmentManager().beginTransaction().add(new Follower(), "f").commit();
        }
        if (state != null) {
            Note note = (Note) state.getSerializable("note");
            say("state", getLastNonConfigurationInstance(), state.get("long").getClass().getSimpleName(),
                state.getParcelableArray("spots").getClass().getSimpleName(), state.getParcelableArray("spots")[0],
                state.getBundle("inner").getSparseParcelableArray("sparse").get(4), state.getIntArray("ints")[1],
                note.text, note.lost, note.colour, note.self == note, note.counts);
            say("kept", note.doubled, note.outer.read, note.dice.nextInt(), state.<android.graphics.Rect>getParcelable("rect").height());
        }
        column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        button("START", () -> startActivityForResult(
            new Intent(this, Second.class).putExtra("long", 5L).putExtra("char", 'c').putExtra("spot", new Spot(1, "a"))
                .putExtra(null, Collections.EMPTY_LIST.size()).setData(Uri.parse("https://example.com/x")), 3));
        button("ASK", () -> requestPermissions(new String[] {"android.permission.CAMERA", "android.permission.NFC"}, 4));
        button("ALERT", () -> new AlertDialog.Builder(this).setTitle(R.string.question)
            .setItems(R.array.fruits, (dialog, which) -> say("chose", which))
            .setNegativeButton(android.R.string.cancel, null).show());
        button("FOLLOW", () -> getFragmentManager().findFragmentByTag("f")
            .startActivityForResult(new Intent(this, Second.class), 3));
        button("BATTERY", () -> registerReceiver(new BroadcastReceiver() {
            @Override public void onReceive(Context context, Intent news) {
                say("battery", news.getIntExtra(BatteryManager.EXTRA_LEVEL, -1), context == Main.this);
                unregisterReceiver(this);
            }
        }, new IntentFilter(Intent.ACTION_BATTERY_CHANGED)));
        button("MANY", () -> {
            boolean[] made = {true, false};
            new AlertDialog.Builder(this).setMultiChoiceItems(R.array.fruits, made, (d, which, on) -> say(which, on))
                .setPositiveButton("DONE", (d, which) -> say(Arrays.toString(made))).show();
        });
        button("OLD", () -> showDialog(1));
        button("TASK", () -> new Sum().execute(2, 3));
        button("FACTS", this::facts);
        button("BIND", () -> bindService(new Intent(this, Main.class), null, 0));
        setContentView(column);
    }

    private void facts() {
        try {
            PackageInfo info = getPackageManager().getPackageInfo(getPackageName(), PackageManager.GET_META_DATA);
            say("package", info.versionCode, info.versionName, info.applicationInfo.metaData.getFloat("ratio"));
            getPackageManager().getPackageInfo("com.example.absent", 0);
        } catch (PackageManager.NameNotFoundException error) {
            say("absent", error.getMessage());
        }
        ContentValues row = new ContentValues();
        row.put("id", 12L);
        Uri rows = Uri.parse("content://com.example.parts.late/rows");
        say("provider", getContentResolver().insert(rows, row), getContentResolver().getType(rows));
        say("service", getSystemService(android.view.WindowManager.class) == getWindowManager(),
            getSystemService(ALARM_SERVICE) instanceof AlarmManager, getComponentName());
        try {
            PendingIntent.getActivity(this, 0, getIntent(), 0);
        } catch (IllegalArgumentException error) {
            say("immutable", PendingIntent.getActivity(this, 0, getIntent(), 0x24000000));
        }
        Handler handler = new Handler(Looper.getMainLooper(), message -> {
            say("message", message.what, message.arg2, message.obj);
            return true;
        });
        handler.obtainMessage(1, 2, 3, "four").sendToTarget();
        Message.obtain(handler, 5, (Object) 6).sendToTarget();
        handler.postDelayed(() -> say("never"), "token", 10);
        handler.removeCallbacksAndMessages("token");
    }

    @Override protected Dialog onCreateDialog(int number) {
        return new AlertDialog.Builder(this).setMessage("Dialog " + number).create();
    }

    @Override protected void onActivityResult(int request, int result, Intent data) {
        say("result", request, result, data.getFloatExtra("float", 0));
    }

    @Override public void onRequestPermissionsResult(int request, String[] names, int[] results) {
        say("permissions", request, names.length, Arrays.toString(results));
    }

    @Override public Object onRetainNonConfigurationInstance() { return "kept"; }

    @Override protected void onSaveInstanceState(Bundle out) {
        super.onSaveInstanceState(out);
        Note note = new Note();
        note.text = "old";
        note.colour = Colour.GREEN;
        note.self = note;
        note.counts.put("k", 1L << 40);
        SparseArray<Spot> sparse = new SparseArray<>();
        sparse.put(4, new Spot(2, "b"));
        Bundle inner = new Bundle();
        inner.putSparseParcelableArray("sparse", sparse);
        out.putBundle("inner", inner);
        out.putLong("long", 1);
        out.putParcelable("rect", new android.graphics.Rect(1, 2, 3, 9));
        out.putIntArray("ints", new int[] {7, 8});
        out.putParcelableArray("spots", new Spot[] {new Spot(3, "c")});
        out.putSerializable("note", note);
    }
}
