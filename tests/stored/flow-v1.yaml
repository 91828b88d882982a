# Files as users of a release have stored them. Never edit one: add a file for each new version of a format.
version: 1
appId: com.example.stored
install: [app.py]
device: device-v1.yaml
---
- launchApp
- tapOn: {text: Crash, settle: false}
- wait: [10, 20]
- expectFinding: {kind: crash, exception: ZeroDivisionError}
