"""Reply delay, cut-offs, false interruptions and memory: python -m benchmarks.turn_taking."""
