"""Recognition and the voice on the machine's other cores."""
