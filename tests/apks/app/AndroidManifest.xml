<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.parts"
    android:versionCode="7" android:versionName="1.2">
    <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="31"/>
    <uses-permission android:name="android.permission.CAMERA"/>
    <application android:name=".App" android:label="Parts" android:theme="@android:style/Theme.Material.Light">
        <meta-data android:name="ratio" android:value="1.5"/>
        <activity android:name=".Main" android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN"/>
                <category android:name="android.intent.category.LAUNCHER"/>
            </intent-filter>
        </activity>
        <activity android:name=".Main$Second"/>
        <provider android:name=".App$Late" android:authorities="com.example.parts.late"/>
        <provider android:name=".App$Early" android:authorities="com.example.parts.early" android:initOrder="5">
            <meta-data android:name="greeting" android:value="hello"/>
        </provider>
        <receiver android:name=".NeverCalled"/>
    </application>
</manifest>
