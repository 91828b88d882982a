# The same flow, once the small view alone is a media overlay.
appId: com.example.call
install: [fixed.py]
device: {api_level: 29}
---
- launchApp
- tapOn: Join
- wait: 1500
- assertColor: {point: "50%,20%", color: "#1565C0", label: the other party shows}
- assertColor: {point: "50%,50%", color: "#2E7D32", label: the local camera shows}
