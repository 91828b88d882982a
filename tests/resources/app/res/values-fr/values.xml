<resources>
    <string name="name">Ressources</string>
    <string name="where">fr</string>
</resources>
