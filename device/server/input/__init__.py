"""InputManagerService: hit-testing, focus, dispatch and acknowledgement."""
