<resources>
    <string name="where">en-rGB</string>
</resources>
