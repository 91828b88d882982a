<set xmlns:android="http://schemas.android.com/apk/res/android" android:ordering="sequentially">
    <objectAnimator android:propertyName="level" android:valueTo="7" android:valueType="intType" android:duration="50"/>
    <objectAnimator android:propertyName="backgroundColor" android:valueFrom="#f00" android:valueTo="#00f"/>
</set>
