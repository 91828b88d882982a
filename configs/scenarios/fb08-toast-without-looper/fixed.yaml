# The toast is posted to the main thread.
appId: com.example.http
install: [fixed.py]
device: {api_level: 23}
---
- launchApp
- tapOn: Send
- assertVisible: Request failed
