# Without FLAG_FULLSCREEN the content resizes.
appId: com.example.compose
install: [fixed.py]
device: {api_level: 23}
---
- launchApp
- tapOn: Message
- assertVisible: Space
- tapOn: Send
- assertVisible: Sent
