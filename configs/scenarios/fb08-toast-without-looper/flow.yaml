# A failure callback makes a Toast on a thread with no Looper: RuntimeException.
appId: com.example.http
install: [app.py]
device: {api_level: 23}
---
- launchApp
- tapOn: Send
- assertVisible: Request failed
