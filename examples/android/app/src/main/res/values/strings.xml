<resources>
    <string name="app_name">Lens</string>
</resources>
