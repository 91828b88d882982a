# A race: two SurfaceViews at one z-order, where the full-screen video covers the small one if it starts last.
appId: com.example.call
install: [app.py]
device: {api_level: 29}
---
- launchApp
- tapOn: Join
- wait: 1500
- assertColor: {point: "50%,20%", color: "#1565C0", label: the other party shows}
- assertColor: {point: "50%,50%", color: "#2E7D32", label: the local camera shows}
