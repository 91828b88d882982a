# A focusable overlay keeps the keyboard and Back from the app under it.
appId: com.example.heads
install: [app.py, other.py]
device: {api_level: 30}
---
- launchApp
- tapOn: Show
- launchApp: com.example.chat
- tapOn: Message
- assertVisible: Space
- back
- back
- assertNotVisible: Message
