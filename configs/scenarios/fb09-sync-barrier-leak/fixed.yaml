# The same flow, once the worker uses post_invalidate.
appId: com.example.player
install: [fixed.py]
device: {api_level: 28}
---
- launchApp
- wait: 1000
- tapOn: Pause
- assertVisible: Paused
