"""Phones, a browser and a private network, for benchmarks and tests."""
