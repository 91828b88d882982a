<View xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/row"
    android:layout_width="5px" android:layout_height="5px" android:background="?attr/ringColor" />
