"""Text to syllables, and finding entries from part of their sound."""
