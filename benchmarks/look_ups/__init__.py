"""How often one utterance reaches the wanted extension: python -m benchmarks.look_ups."""
