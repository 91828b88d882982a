"""How the model runs: the kernel, the two engines, schedulers, record and replay."""
