# Taps an icon on the launcher, waits for the app's first frame, taps its button, and goes home.
appId: com.example.counter
install: [app.py, notes.py, weather.py]
---
- takeScreenshot: launcher
- tapOn: Counter
- assertVisible: {id: count, text: "0"}
- tapOn: Add one
- assertVisible: {id: count, text: "1"}
- takeScreenshot: app
- pressKey: Home
- assertNotVisible: Add one
