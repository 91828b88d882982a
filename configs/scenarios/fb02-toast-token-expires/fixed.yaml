# The same flow, once the slow work is off the main thread.
appId: com.example.scanner
install: [fixed.py]
device: {api_level: 25}
---
- launchApp
- wait: 3000
