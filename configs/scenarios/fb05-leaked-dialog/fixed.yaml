# The dialog is dismissed in on_destroy.
appId: com.example.loading
install: [fixed.py]
device: {api_level: 30}
---
- launchApp
- assertVisible: Loading
- setOrientation: LANDSCAPE_LEFT
- assertNotVisible: Loading
