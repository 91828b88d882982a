# The window stays focusable.
appId: com.example.touchpad
install: [fixed.py]
---
- launchApp
- tapOn: Move the pointer here
- back
- wait: 5500
