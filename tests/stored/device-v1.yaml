version: 1
api_level: 29
display: {width: 720, height: 1280, density: 320, refresh_rate: 60, navigation: buttons, cutout_px: 0}
latency: {binder_us: 200}
max_cached_processes: 4
timeout_multiplier: 2
animation_scale: 0
