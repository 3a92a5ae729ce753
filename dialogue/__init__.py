"""The call engine, its scripts, and the office's tables and store."""
