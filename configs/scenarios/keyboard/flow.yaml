# A field at the bottom of the screen, which adjustResize keeps above the keyboard.
appId: com.example.messages
install: [app.py]
---
- launchApp
- tapOn: {id: field}
- tapOn: Shift
- tapOn: H
- tapOn: i
- inputText: " there"
- takeScreenshot: typing
- tapOn: Send
- assertVisible: "You: Hi there"
- hideKeyboard
- assertNotVisible: Space
