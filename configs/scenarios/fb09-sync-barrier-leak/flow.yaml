# A race: two threads invalidate at once and leave a sync barrier behind, which freezes the app without an ANR.
appId: com.example.player
install: [app.py]
device: {api_level: 28}
---
- launchApp
- wait: 1000
- tapOn: Pause
- assertVisible: Paused
