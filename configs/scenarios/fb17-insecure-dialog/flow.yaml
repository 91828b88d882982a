# The dialog of a FLAG_SECURE activity lacks the flag, and shows in screenshots.
appId: com.example.vault
install: [app.py]
---
- launchApp
- tapOn: Reveal
- assertVisible: "4711"
- takeScreenshot: dialog
- assertColor: {point: "75%,49%", color: "#000000"}
