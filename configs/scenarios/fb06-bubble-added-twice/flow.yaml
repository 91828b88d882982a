# A race: a second press adds the slider's bubble while it is still fading out (View already added).
appId: com.example.slider
install: [app.py]
device: {api_level: 22}
---
- launchApp
- tapOn: {text: Volume, settle: false}
- wait: [100, 1000]
- tapOn: Volume
- wait: 500
