# The dialog's window has FLAG_SECURE too.
appId: com.example.vault
install: [fixed.py]
---
- launchApp
- tapOn: Reveal
- assertVisible: "4711"
- takeScreenshot: dialog
- assertColor: {point: "75%,49%", color: "#000000"}
