# A race: a double tap opens the next screen twice, so Back shows it again.
appId: com.example.forms
install: [app.py]
device: {api_level: 22}
---
- launchApp
- tapOn: {point: "50%,50%", settle: false}
- wait: [40, 300]
- tapOn: {point: "50%,50%"}
- assertVisible: Form
- back
- assertVisible: Fill in a form
