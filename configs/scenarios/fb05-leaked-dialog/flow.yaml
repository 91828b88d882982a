# A loading dialog is still up when rotation destroys its activity: WindowLeaked.
appId: com.example.loading
install: [app.py]
device: {api_level: 30}
---
- launchApp
- assertVisible: Loading
- setOrientation: LANDSCAPE_LEFT
- assertNotVisible: Loading
