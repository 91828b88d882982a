<resources>
    <string name="where">v28</string>
</resources>
