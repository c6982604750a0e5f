"""The public functions that parse whole collections: many documents, or a Dask partition."""
