"""Tokens, bunsetsu, content words and endings: what can be seen without a tree."""
