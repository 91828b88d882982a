<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <RadioGroup android:id="@+id/group" android:layout_width="wrap_content" android:layout_height="wrap_content">
        <RadioButton android:id="@+id/choice" />
    </RadioGroup>
    <view class="android.widget.EditText" android:id="@+id/field" android:textColor="@color/states"
        android:layout_width="wrap_content" android:layout_height="wrap_content">
        <tag android:id="@id/mark" android:value="tagged" />
    </view>
</merge>
