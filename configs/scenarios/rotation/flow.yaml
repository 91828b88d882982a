# Rotation makes a new activity, which gets back its saved state and the text in its field.
appId: com.example.draft
install: [app.py]
---
- launchApp
- tapOn: {id: draft}
- inputText: Dear diary
- hideKeyboard
- setOrientation: LANDSCAPE_LEFT
- assertVisible: Instance 2, landscape
- assertVisible: Dear diary
- takeScreenshot: landscape
- setOrientation: PORTRAIT
- assertVisible: Instance 3, portrait
