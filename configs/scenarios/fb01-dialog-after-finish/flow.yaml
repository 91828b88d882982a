# A race: an error dialog is shown after the user has left its activity (BadTokenException).
appId: com.example.bank
install: [app.py]
device: {api_level: 19}
---
- launchApp
- tapOn: Edit account
- tapOn: Save
- wait: [200, 2000]
- back
- wait: [100, 500]
- back
- wait: 4000
