<resources>
    <string name="where">night</string>
    <color name="paper">#000033</color>
</resources>
