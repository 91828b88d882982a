<menu xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@+id/slide" android:title="Slide" android:showAsAction="always"/>
    <item android:id="@+id/fill" android:title="Fill" android:orderInCategory="2"/>
    <item android:title="Size" android:orderInCategory="1">
        <menu>
            <group android:checkableBehavior="single">
                <item android:title="Small" android:checked="true"/>
                <item android:title="Large"/>
            </group>
        </menu>
    </item>
    <item android:title="Hidden" android:visible="false"/>
</menu>
