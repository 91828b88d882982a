# A pool thread sets a view's text: CalledFromWrongThreadException.
appId: com.example.search
install: [app.py]
device: {api_level: 28}
---
- launchApp
- tapOn: Search
- assertVisible: 3 results
