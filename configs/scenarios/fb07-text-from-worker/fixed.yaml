# The text is set through run_on_ui_thread.
appId: com.example.search
install: [fixed.py]
device: {api_level: 28}
---
- launchApp
- tapOn: Search
- assertVisible: 3 results
