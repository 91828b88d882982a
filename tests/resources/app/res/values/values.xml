<resources>
    <string name="name">Resources</string>
    <string name="where">anywhere</string>
    <string name="styled">plain <b>bold 😀</b> é</string>
    <string name="greeting">Hello, %1$s</string>
    <string name="alias">@string/name</string>
    <string name="digits">12</string>
    <plurals name="cats">
        <item quantity="one">%d cat</item>
        <item quantity="other">%d cats</item>
    </plurals>
    <string-array name="words">
        <item>first</item>
        <item>@string/name</item>
    </string-array>
    <integer-array name="numbers">
        <item>-1</item>
        <item>0x10</item>
    </integer-array>
    <array name="mixed">
        <item>@drawable/dot</item>
        <item>4dp</item>
    </array>
    <color name="paper">#fafa00</color>
    <color name="ink">#112233</color>
    <dimen name="gap">10.3dp</dimen>
    <dimen name="hair">0.1dp</dimen>
    <dimen name="back">-8sp</dimen>
    <item name="ratio" type="dimen" format="float">1.5</item>
    <fraction name="half">50%p</fraction>
    <bool name="off">false</bool>
    <item name="mark" type="id" />

    <attr name="ringStyle" format="reference" />
    <attr name="ringColor" format="color" />
    <attr name="unset" format="color" />
    <attr name="first" format="integer" />
    <attr name="second" format="integer" />
    <attr name="third" format="integer" />
    <attr name="fourth" format="integer" />

    <style name="App" parent="android:Theme.Material.Light.NoActionBar">
        <item name="android:windowBackground">@color/paper</item>
        <item name="android:colorAccent">@color/ink</item>
        <item name="ringColor">?android:attr/colorAccent</item>
        <item name="ringStyle">@style/Default</item>
        <item name="first">4</item>
        <item name="second">4</item>
        <item name="third">4</item>
        <item name="fourth">4</item>
    </style>
    <style name="Box" parent="android:Theme.Material.Dialog" />
    <style name="Overlay" parent="">
        <item name="ringColor">#00ff00</item>
    </style>
    <style name="Default" parent="">
        <item name="first">3</item>
        <item name="second">3</item>
        <item name="third">3</item>
    </style>
    <style name="Own" parent="">
        <item name="first">2</item>
    </style>
    <style name="Own.More">
        <item name="second">2</item>
        <item name="android:layout_width">30px</item>
        <item name="android:layout_height">20px</item>
    </style>
</resources>
