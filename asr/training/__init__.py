"""Building the acoustic models from recordings."""
