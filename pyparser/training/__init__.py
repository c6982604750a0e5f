"""From treebanks and text to weights."""
