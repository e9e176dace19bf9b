"""The runtime of generated chip models. It imports the standard library only."""
