# Save shows a dialog when its work is done, and Back may have finished the activity by then.
appId: com.example.save
install: [app.py]
device: {api_level: 29}
---
- launchApp
- tapOn: Save
- wait: [0, 1000]
- back
- wait: 2000
