# The same flow, once on_destroy dismisses the dialog and cancels the task.
appId: com.example.watch
install: [fixed.py]
device: {api_level: 19}
---
- launchApp
- tapOn: {text: Open notification, settle: false}
- wait: [300, 3000]
- setOrientation: LANDSCAPE_LEFT
- wait: 2000
