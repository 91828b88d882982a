# A restored activity uses a static that only the entry activity fills in.
appId: com.example.transit
install: [app.py]
---
- launchApp
- tapOn: King Street
- pressKey: Home
- killApp
- launchApp: {stopApp: false}
- assertVisible: Next bus 12:07
