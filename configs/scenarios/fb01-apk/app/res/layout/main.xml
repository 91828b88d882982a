<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent"
    android:orientation="vertical" android:padding="16dp">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content"
        android:text="Savings" android:textSize="24sp"/>
    <Button android:id="@+id/edit" android:layout_width="match_parent" android:layout_height="wrap_content"
        android:text="Edit account"/>
</LinearLayout>
