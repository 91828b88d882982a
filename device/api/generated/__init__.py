"""The tables, as strings in modules, so that they go wherever the model's code goes and no process reads a file."""
