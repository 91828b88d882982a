<view xmlns:android="http://schemas.android.com/apk/res/android" class="com.example.views.Main$Pile" android:layout_width="match_parent"
    android:layout_height="match_parent" android:background="#fff">
    <view class="com.example.views.Main$Gauge" android:id="@+id/gauge" android:layout_width="50dp"
        android:layout_height="50dp" android:background="#f00" android:contentDescription="gauge"
        android:onClick="raise"/>
</view>
