# The overlay's alpha is 0.8, the most that lets touches through.
appId: com.example.player
install: [fixed.py, other.py]
---
- launchApp
- tapOn: Pop up
- launchApp: com.example.mail
- tapOn: Refresh
- assertVisible: Refreshed
