# A translucent activity is declared portrait, which Android 8.0 alone forbids.
appId: com.example.permission
install: [app.py]
device: {api_level: 26}
---
- launchApp
- assertVisible: Allow access?
