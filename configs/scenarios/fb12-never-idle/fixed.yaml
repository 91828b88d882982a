# The work is spaced out, so the Looper can idle.
appId: com.example.busy
install: [fixed.py]
device: {api_level: 28}
---
- launchApp
- tapOn: Open
- back
- wait: 1000
- tapOn: Open
- assertVisible: Second screen
