"""Gold data, and the metrics that judge a parser by it."""
