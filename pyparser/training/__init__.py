"""Training and evaluation on treebanks. These need the `train` or the `eval` extra."""
