# The same flow, once a flag says that the bubble is added.
appId: com.example.slider
install: [fixed.py]
device: {api_level: 22}
---
- launchApp
- tapOn: {text: Volume, settle: false}
- wait: [100, 1000]
- tapOn: Volume
- wait: 500
