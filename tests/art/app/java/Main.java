package com.example.art;

import android.app.Activity;
import android.app.Application;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Message;
import android.util.AttributeSet;
import android.util.Log;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.LinearLayout;

/** Each kind of component comes from the DEX, and the activity is two kinds of listener at once. */
public class Main extends Activity implements View.OnClickListener, Runnable {
    static int taps;
    final Handler handler = new Handler();

    static void say(Object text) { Log.i("art", String.valueOf(text)); }

    public static class App extends Application {
        public void onCreate() { say("application"); }
    }

    public static class Work extends Service {
        public IBinder onBind(Intent intent) { return null; }
        public int onStartCommand(Intent intent, int flags, int id) { say("service " + id); return START_NOT_STICKY; }
    }

    public static class Column extends LinearLayout {
        int added;
        public Column(Context context) { super(context); say("the wrong constructor"); }
        public Column(Context context, AttributeSet attrs) { super(context, attrs); }
        public void addView(View child, int index, ViewGroup.LayoutParams params) { added++; super.addView(child, index, params); }
    }

    protected void onCreate(Bundle saved) {
        super.onCreate(saved);
        setContentView(R.layout.main);
        View count = findViewById(R.id.count);
        count.setOnClickListener(this);
        findViewById(R.id.fail).setOnClickListener(view -> say(1 / taps));
        Column column = (Column) count.getParent();
        column.addView(new View(this));
        count.getLayoutParams().height = 300;
        say("added " + column.added + " to " + column.getChildCount());

        handler.post(this);
        handler.removeCallbacks(this);
        say("same listener " + (Message.obtain(handler, this).getCallback() == this));
        startService(new Intent(this, Work.class));
    }

    public void onClick(View view) {
        new Thread(() -> { taps++; runOnUiThread(this); }).start();
    }

    public void run() {
        ((Button) findViewById(R.id.count)).setText(String.valueOf(taps));
        say("shown " + taps);
    }
}
