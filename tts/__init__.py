"""The voice: text analysis, the prosody template tree and synthesis."""
