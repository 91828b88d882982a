package com.example.slider;

import static android.graphics.PixelFormat.TRANSLUCENT;

import android.animation.Animator;
import android.animation.AnimatorListenerAdapter;
import android.animation.ValueAnimator;
import android.app.Activity;
import android.view.WindowManager;
import android.view.WindowManager.LayoutParams;
import android.widget.TextView;

/** After github.com/woxingxiao/BubbleSeekBar/issues/4. */
class Bubble {
    private final WindowManager windows;
    private final TextView view;
    private final ValueAnimator fade = ValueAnimator.ofFloat(1, 0).setDuration(200);

    Bubble(Activity activity) {
        windows = activity.getWindowManager();
        view = new TextView(activity);
        view.setText("50");
        fade.addUpdateListener(animator -> view.setAlpha((Float) animator.getAnimatedValue()));
        fade.addListener(new AnimatorListenerAdapter() {
            @Override
            public void onAnimationEnd(Animator animator) {
                windows.removeViewImmediate(view);
            }
        });
    }

    void show() {
        int flags = LayoutParams.FLAG_NOT_FOCUSABLE | LayoutParams.FLAG_NOT_TOUCHABLE;
        view.setAlpha(1);
        windows.addView(view, new LayoutParams(160, 160, LayoutParams.TYPE_APPLICATION_PANEL, flags, TRANSLUCENT));
    }

    void fade() {
        fade.start();
    }

    void remove() {
        fade.cancel();
        if (view.getParent() != null) windows.removeViewImmediate(view);
    }
}
