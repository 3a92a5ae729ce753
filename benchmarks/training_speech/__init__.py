"""The synthetic part of the recogniser's training speech, with no reserved voice."""
