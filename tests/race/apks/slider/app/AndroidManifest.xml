<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.slider">
    <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="29"/>
    <application android:label="Slider" android:theme="@android:style/Theme.Material.Light">
        <activity android:name=".Main">
            <intent-filter>
                <action android:name="android.intent.action.MAIN"/>
                <category android:name="android.intent.category.LAUNCHER"/>
            </intent-filter>
        </activity>
    </application>
</manifest>
