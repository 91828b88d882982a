# An alarm turns the screen on and shows over the keyguard, which is still there afterwards.
appId: com.example.alarm
install: [app.py]
---
- launchApp
- tapOn: Ring in 3 s
- pressKey: Power
- assertVisible: Stop ringing
- takeScreenshot: ringing
- tapOn: Stop ringing
- assertVisible: Swipe up to unlock
- takeScreenshot: locked
- swipe: {direction: UP}
- assertVisible: Ring in 3 s
