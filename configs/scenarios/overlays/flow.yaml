# A service floats a bubble over every app; it can be dragged, and tapped away.
appId: com.example.floating
install: [app.py]
---
- launchApp
- tapOn: Float
- pressKey: Home
- swipe: {start: "170, 1110", end: "850, 1500"}
- takeScreenshot: over-home
- tapOn: 3 new
- assertNotVisible: 3 new
