<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@android:id/background">
        <shape>
            <solid android:color="@color/states" />
            <padding android:left="4dp" />
        </shape>
    </item>
    <item android:id="@android:id/progress">
        <clip android:drawable="@android:color/black" />
    </item>
    <item android:width="6dp" android:height="6dp" android:gravity="bottom|end" android:drawable="@color/paper" />
</layer-list>
