<resources>
    <string name="where">sw600dp</string>
</resources>
