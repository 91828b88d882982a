# The same flow, once the dialog is skipped for an activity that is going.
appId: com.example.bank
install: [fixed.apk]
device: {api_level: 29}
---
- launchApp
- tapOn: Edit account
- tapOn: Save
- wait: [200, 2000]
- back
- wait: [100, 500]
- back
- wait: 4000
