# A race: a toast's token expires while the main thread is busy (BadTokenException, on API 25 only).
appId: com.example.scanner
install: [app.py]
device: {api_level: 25}
---
- launchApp
- wait: 3000
