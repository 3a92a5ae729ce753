"""The recogniser: sub-space HMMs and fast partial matching."""
