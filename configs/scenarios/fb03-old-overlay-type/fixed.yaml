# The bubble uses TYPE_APPLICATION_OVERLAY from Android 8 on.
appId: com.example.bubbles
install: [fixed.py]
device: {api_level: 26}
---
- launchApp
- tapOn: Start
- assertVisible: Bubble
