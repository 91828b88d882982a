# Back in an activity whose only window is not focusable: an ANR after 5 s.
appId: com.example.touchpad
install: [app.py]
---
- launchApp
- tapOn: Move the pointer here
- back
- wait: 5500
