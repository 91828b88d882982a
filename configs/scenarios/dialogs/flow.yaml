# An alert, a progress dialog, a popup menu and a toast.
appId: com.example.dialogs
install: [app.py]
---
- launchApp
- tapOn: Delete
- takeScreenshot: alert
- tapOn: "Yes"
- assertVisible: Deleted
- tapOn: More
- takeScreenshot: popup
- tapOn: Settings
- assertNotVisible: Settings
- tapOn: Sync
- takeScreenshot: progress
- back
- assertNotVisible: Syncing
