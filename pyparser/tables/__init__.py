"""The lexicon: its file format, the shipped tables and a user's additions."""
