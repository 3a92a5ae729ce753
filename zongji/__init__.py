"""Zongji, a telephone operator that people talk to."""
