# A service floats a TYPE_PHONE window, which Android 8 denies: BadTokenException.
appId: com.example.bubbles
install: [app.py]
device: {api_level: 26}
---
- launchApp
- tapOn: Start
- assertVisible: Bubble
