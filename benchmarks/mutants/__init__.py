"""Small, plausible faults in the model and the explorer, each with the test that catches it."""
