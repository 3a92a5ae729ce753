"""Fast partial matching (Chen, Huang and Chen), from states' scores to likely sentences.

1. islands: where each syllable may have been said, against a garbage model.
2. phonetics.index: the entries that hold those syllables.
3. fast_ranking: the few entries whose islands add up best.
4. detailed_ranking and paths: each of those matched frame by frame, and joined in any order.
"""
