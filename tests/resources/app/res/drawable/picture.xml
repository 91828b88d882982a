<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="40dp" android:height="40dp" android:viewportWidth="4" android:viewportHeight="4">
    <path android:fillColor="?attr/ringColor" android:fillType="evenOdd" android:pathData="M0,0h3v3H0zm1,1 1,0 0,1-1,0z" />
    <group android:rotation="180" android:pivotX="2" android:pivotY="2">
        <clip-path android:pathData="M0,0H1V1H0z" />
        <path android:fillColor="#00ff00" android:pathData="M-1,.5a1.5,1.5 0 1 1 3,0a1.5,1.5 0 1 1-3,0z" />
    </group>
</vector>
