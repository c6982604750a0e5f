"""Questions to the grammar in Prolog, and its answers as records."""
