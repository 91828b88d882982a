# The same flow, once clicks are ignored until on_resume.
appId: com.example.forms
install: [fixed.py]
device: {api_level: 22}
---
- launchApp
- tapOn: {point: "50%,50%", settle: false}
- wait: [40, 300]
- tapOn: {point: "50%,50%"}
- assertVisible: Form
- back
- assertVisible: Fill in a form
