package com.example.slider;

import android.app.Activity;
import android.os.Bundle;
import android.view.MotionEvent;
import android.widget.TextView;

public class Main extends Activity {
    private Bubble bubble;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        bubble = new Bubble(this);
        TextView slider = new TextView(this);
        slider.setText("Volume");
        slider.setOnTouchListener((view, event) -> {
            int action = event.getAction();
            if (action == MotionEvent.ACTION_DOWN) bubble.show();
            if (action == MotionEvent.ACTION_UP || action == MotionEvent.ACTION_CANCEL) bubble.fade();
            return true;
        });
        setContentView(slider);
    }

    @Override
    protected void onDestroy() {
        bubble.remove();
        super.onDestroy();
    }
}
