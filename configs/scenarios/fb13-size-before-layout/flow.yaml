# A splash screen reads its image's size before the first layout, and gets 0.
appId: com.example.splash
install: [app.py]
device: {api_level: 26}
---
- launchApp
- assertVisible: Scale 2.0
