<resources>
    <string name="where">zh-rTW</string>
</resources>
