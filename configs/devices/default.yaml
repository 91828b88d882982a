# A phone with Android 12. Every other config is laid over this one.
version: 1
api_level: 31
display:
  width: 1080
  height: 2340
  density: 440
