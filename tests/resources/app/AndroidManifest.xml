<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.res"
    android:versionCode="7" android:versionName="1.2">
    <uses-sdk android:minSdkVersion="26" android:targetSdkVersion="29" />
    <uses-permission android:name="android.permission.SYSTEM_ALERT_WINDOW" />
    <application android:label="@string/name" android:theme="@style/App">
        <meta-data android:name="answer" android:value="42" />
        <meta-data android:name="title" android:value="@string/name" />
        <activity android:name=".Main" android:launchMode="singleTask" android:screenOrientation="sensorLandscape"
            android:windowSoftInputMode="stateHidden|adjustResize" android:configChanges="orientation|screenSize">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Glass" android:label="Glass" android:theme="@android:style/Theme.Translucent.NoTitleBar">
            <intent-filter android:priority="3">
                <action android:name="android.intent.action.VIEW" />
                <data android:scheme="demo" android:host="open" />
            </intent-filter>
        </activity>
        <activity android:name=".Box" android:theme="@style/Box" />
        <activity android:name=".Off" android:enabled="@bool/off" />
        <service android:name=".Work" />
        <receiver android:name=".Alarm" />
        <provider android:name=".Start" android:authorities="one;two" android:initOrder="9">
            <meta-data android:name="paths" android:resource="@xml/notes" />
        </provider>
    </application>
</manifest>
