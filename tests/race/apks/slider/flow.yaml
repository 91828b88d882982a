# A second press adds the slider's bubble while it is still fading out. Minified.
appId: com.example.slider
install: [app.apk]
---
- launchApp
- tapOn: {text: Volume, settle: false}
- wait: [100, 1000]
- tapOn: Volume
- wait: 500
