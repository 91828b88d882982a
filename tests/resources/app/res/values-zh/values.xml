<resources>
    <string name="where">zh</string>
</resources>
