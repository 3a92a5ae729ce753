"""Scripted calls: their files, their playing, and reports on them."""
