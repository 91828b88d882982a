package com.example.bank;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;

public class Main extends Activity {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.main);
        findViewById(R.id.edit).setOnClickListener(view -> startActivity(new Intent(this, Edit.class)));
    }
}
