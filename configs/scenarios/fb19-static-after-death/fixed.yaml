# The static is filled in wherever it is found missing.
appId: com.example.transit
install: [fixed.py]
---
- launchApp
- tapOn: King Street
- pressKey: Home
- killApp
- launchApp: {stopApp: false}
- assertVisible: Next bus 12:07
