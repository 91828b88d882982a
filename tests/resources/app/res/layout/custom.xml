<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="wrap_content" android:layout_height="wrap_content">
    <com.example.res.Ring style="@style/Own.More" app:first="1" app:ringColor="?attr/unset" android:text="@null" />
</FrameLayout>
