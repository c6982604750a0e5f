"""Many sentences at once: batches, processes and progress."""
