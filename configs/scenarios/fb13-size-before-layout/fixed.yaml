# The size is read from View.post, which runs after the layout.
appId: com.example.splash
install: [fixed.py]
device: {api_level: 26}
---
- launchApp
- assertVisible: Scale 2.0
