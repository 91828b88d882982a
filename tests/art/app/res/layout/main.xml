<view xmlns:android="http://schemas.android.com/apk/res/android" class="com.example.art.Main$Column"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
    <Button android:id="@+id/count" android:layout_width="match_parent" android:layout_height="wrap_content" android:text="0" />
    <Button android:id="@+id/fail" android:layout_width="match_parent" android:layout_height="wrap_content" android:text="1 / 0" />
</view>
