package com.example.res;

public class Main extends android.app.Activity {
    @Override
    protected void onCreate(android.os.Bundle saved) {
        super.onCreate(saved);
        setContentView(R.layout.main);
    }
}
