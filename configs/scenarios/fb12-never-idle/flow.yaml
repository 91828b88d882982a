# The main Looper never idles, so on_destroy comes 10 s late and a button stays dead.
appId: com.example.busy
install: [app.py]
device: {api_level: 28}
---
- launchApp
- tapOn: Open
- back
- wait: 1000
- tapOn: Open
- assertVisible: Second screen
