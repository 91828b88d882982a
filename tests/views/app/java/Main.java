package com.example.views;

import android.animation.Animator;
import android.animation.AnimatorInflater;
import android.animation.AnimatorListenerAdapter;
import android.app.Activity;
import android.content.Context;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.AttributeSet;
import android.util.Log;
import android.view.ContextMenu;
import android.view.Menu;
import android.view.MenuItem;
import android.view.View;
import android.view.ViewGroup;
import android.view.animation.AnimationUtils;

/** Uses views as libraries do, and logs what it hears. */
public class Main extends Activity {
    static void say(String text) {
        Log.i("heard", text);
    }

    public static class Pile extends ViewGroup {
        static class Params extends MarginLayoutParams {
            Params(Context context, AttributeSet attrs) {
                super(context, attrs);
            }

            @Override public void resolveLayoutDirection(int direction) {
                super.resolveLayoutDirection(direction);
                topMargin = 20;
            }
        }

        public Pile(Context context, AttributeSet attrs) {
            super(context, attrs);
        }

        @Override public LayoutParams generateLayoutParams(AttributeSet attrs) {
            return new Params(getContext(), attrs);
        }

        @Override public void addView(View child, int index, LayoutParams params) {
            say("add at " + index);
            super.addView(child, index, params);
        }

        @Override protected void onMeasure(int width, int height) {
            super.onMeasure(width, height);
            measureChildWithMargins(getChildAt(0), width, 0, height, 0);
        }

        @Override protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
            View child = getChildAt(0);
            int y = ((Params) child.getLayoutParams()).topMargin;
            child.layout(0, y, child.getMeasuredWidth(), y + child.getMeasuredHeight());
        }
    }

    public static class Gauge extends View {
        private int level;

        public Gauge(Context context, AttributeSet attrs) {
            super(context, attrs);
        }

        public int getLevel() {
            return level;
        }

        public void setLevel(int value) {
            level = value;
        }

        @Override protected Parcelable onSaveInstanceState() {
            State state = new State(super.onSaveInstanceState());
            state.level = level;
            return state;
        }

        @Override protected void onRestoreInstanceState(Parcelable saved) {
            super.onRestoreInstanceState(((State) saved).getSuperState());
            level = ((State) saved).level;
            say("restored " + level);
        }
    }

    public static class State extends View.BaseSavedState {
        int level;

        State(Parcelable above) {
            super(above);
        }

        State(Parcel parcel) {
            super(parcel);
            level = parcel.readInt();
        }

        @Override public void writeToParcel(Parcel parcel, int flags) {
            super.writeToParcel(parcel, flags);
            parcel.writeInt(level);
        }

        public static final Creator<State> CREATOR = new Creator<State>() {
            public State createFromParcel(Parcel parcel) {
                return new State(parcel);
            }

            public State[] newArray(int size) {
                return new State[size];
            }
        };
    }

    private Gauge gauge;

    @Override protected void onCreate(Bundle saved) {
        super.onCreate(saved);
        getWindow().setContentView(R.layout.main);
        gauge = getWindow().findViewById(R.id.gauge);
        gauge.setOnCreateContextMenuListener(new View.OnCreateContextMenuListener() {
            public void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo info) {
                menu.setHeaderTitle("Gauge").add("Reset");
            }
        });
    }

    public void raise(View view) {
        say("level " + ++gauge.level);
    }

    @Override public boolean onCreateOptionsMenu(Menu menu) {
        getMenuInflater().inflate(R.menu.main, menu);
        return true;
    }

    @Override public boolean onContextItemSelected(MenuItem item) {
        say("context " + item.getTitle());
        return true;
    }

    @Override public boolean onOptionsItemSelected(MenuItem item) {
        say("option " + item.getTitle());
        if (item.getItemId() == R.id.slide) {
            gauge.startAnimation(AnimationUtils.loadAnimation(this, R.anim.slide));
        } else if (item.getItemId() == R.id.fill) {
            Animator animator = AnimatorInflater.loadAnimator(this, R.animator.fill);
            animator.setTarget(gauge);
            animator.addListener(new AnimatorListenerAdapter() {
                @Override public void onAnimationEnd(Animator ended) {
                    say("filled " + gauge.level);
                }
            });
            animator.start();
        }
        return true;
    }
}
