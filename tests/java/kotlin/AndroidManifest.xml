<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.coroutines">
    <uses-sdk android:minSdkVersion="26" android:targetSdkVersion="31" />
    <application android:label="Coroutines">
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
    </application>
</manifest>
