# FLAG_FULLSCREEN defeats adjustResize, so the keyboard covers the Send button.
appId: com.example.compose
install: [app.py]
device: {api_level: 23}
---
- launchApp
- tapOn: Message
- assertVisible: Space
- tapOn: Send
- assertVisible: Sent
