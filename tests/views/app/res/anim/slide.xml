<set xmlns:android="http://schemas.android.com/apk/res/android" android:duration="100" android:fillAfter="true" android:interpolator="@android:anim/overshoot_interpolator">
    <translate android:fromXDelta="0" android:toXDelta="50%p"/>
    <scale android:fromXScale="1" android:toXScale="1" android:fromYScale="1" android:toYScale="2"/>
</set>
