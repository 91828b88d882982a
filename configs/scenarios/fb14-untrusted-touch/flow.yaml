# An opaque pass-through overlay blocks touches to the app under it on Android 12.
appId: com.example.player
install: [app.py, other.py]
---
- launchApp
- tapOn: Pop up
- launchApp: com.example.mail
- tapOn: Refresh
- assertVisible: Refreshed
