<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android">
    <View android:layout_width="1dp" />
</FrameLayout>
