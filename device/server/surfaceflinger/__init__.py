"""SurfaceFlinger: the layer tree, buffer queues and composition at vsync."""
