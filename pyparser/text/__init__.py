"""Text input: from bytes to lines, from lines to sentences, from a sentence to its clean form."""
