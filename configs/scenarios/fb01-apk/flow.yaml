# The race of fb01-dialog-after-finish in a Java APK, whose source is in app/.
appId: com.example.bank
install: [app.apk]
device: {api_level: 29}
---
- launchApp
- tapOn: Edit account
- tapOn: Save
- wait: [200, 2000]
- back
- wait: [100, 500]
- back
- wait: 4000
