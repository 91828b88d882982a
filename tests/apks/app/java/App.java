package com.example.parts;

import android.app.*;
import android.content.*;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;

public class App extends Application {
    static void say(Object... words) {
        StringBuilder line = new StringBuilder();
        for (Object word : words) line.append(word).append(' ');
        Log.i("Parts", line.toString().trim());
    }

    @Override protected void attachBaseContext(Context base) {
        super.attachBaseContext(base);
        say("attach", getApplicationContext());
    }

    @Override public void onCreate() {
        say("application");
        registerActivityLifecycleCallbacks(new ActivityLifecycleCallbacks() {
            @Override public void onActivityPreCreated(Activity a, Bundle b) { say("preCreated"); }
            @Override public void onActivityCreated(Activity a, Bundle b) { say("created"); }
            @Override public void onActivityPostCreated(Activity a, Bundle b) { say("postCreated"); }
            @Override public void onActivityStarted(Activity a) { say("started"); }
            @Override public void onActivityResumed(Activity a) { say("resumed"); }
            @Override public void onActivityPostResumed(Activity a) { say("postResumed"); }
            @Override public void onActivityPrePaused(Activity a) { say("prePaused"); }
            @Override public void onActivityPaused(Activity a) { say("paused"); }
            @Override public void onActivityStopped(Activity a) { say("stopped"); }
            @Override public void onActivitySaveInstanceState(Activity a, Bundle b) { say("saved"); }
            @Override public void onActivityDestroyed(Activity a) { say("destroyed"); }
        });
    }

    @Override public void onTrimMemory(int level) { say("trim", level); }

    public static class Late extends ContentProvider {
        @Override public boolean onCreate() { say("late"); return true; }
        @Override public Cursor query(Uri u, String[] p, String s, String[] a, String o) { return null; }
        @Override public String getType(Uri u) { return "text/" + u.getLastPathSegment(); }
        @Override public Uri insert(Uri u, ContentValues v) { return ContentUris.withAppendedId(u, v.getAsLong("id")); }
        @Override public int delete(Uri u, String s, String[] a) { return 0; }
        @Override public int update(Uri u, ContentValues v, String s, String[] a) { return 0; }
    }

    public static class Early extends Late {
        @Override public boolean onCreate() {
            try {
                ComponentName self = new ComponentName(getContext(), Early.class);
                say("early", getContext().getPackageManager().getProviderInfo(self, 128).metaData.getString("greeting"));
            } catch (android.content.pm.PackageManager.NameNotFoundException error) {
                throw new IllegalStateException(error);
            }
            return true;
        }
    }
}
