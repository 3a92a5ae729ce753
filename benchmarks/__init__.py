"""Commands that measure Zongji. Run them from the checkout: python -m benchmarks.NAME."""
