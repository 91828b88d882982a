# The overlay is focusable only while its own field is being edited.
appId: com.example.heads
install: [fixed.py, other.py]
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
