<resources>
    <string name="where">land</string>
</resources>
