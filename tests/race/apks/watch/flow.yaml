# A progress dialog is dismissed after a rotation has destroyed its activity. In Kotlin.
appId: com.example.watch
install: [app.apk]
---
- launchApp
- tapOn: {text: Open notification, settle: false}
- wait: [300, 3000]
- setOrientation: LANDSCAPE_LEFT
- wait: 2000
