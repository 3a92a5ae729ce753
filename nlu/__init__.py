"""The lexicon and the concept analyser."""
