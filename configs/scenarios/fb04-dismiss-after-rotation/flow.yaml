# A race: a progress dialog is dismissed after a rotation has destroyed its activity (View not attached).
appId: com.example.watch
install: [app.py]
device: {api_level: 19}
---
- launchApp
- tapOn: {text: Open notification, settle: false}
- wait: [300, 3000]
- setOrientation: LANDSCAPE_LEFT
- wait: 2000
