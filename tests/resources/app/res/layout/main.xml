<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:orientation="vertical"
    android:layout_width="match_parent" android:layout_height="match_parent">
    <TextView android:id="@+id/title" android:text="@string/name" android:layout_marginTop="@dimen/gap"
        android:layout_weight="1" android:layout_width="wrap_content" android:layout_height="wrap_content" />
    <Button android:id="@android:id/button1" android:text="@android:string/ok" android:visibility="invisible"
        android:layout_width="wrap_content" android:layout_height="wrap_content" />
    <include android:id="@+id/renamed" layout="@layout/row" android:layout_width="20px" android:layout_height="9px"
        android:theme="@style/Overlay" />
    <include layout="@layout/row" android:layout_width="99px" android:visibility="gone" />
    <include layout="@layout/pair" />
    <ViewStub android:id="@+id/stub" android:inflatedId="@+id/late" android:layout="@layout/row"
        android:layout_width="7px" android:layout_height="8px" />
</LinearLayout>
