# The activity no longer fixes its orientation.
appId: com.example.permission
install: [fixed.py]
device: {api_level: 26}
---
- launchApp
- assertVisible: Allow access?
