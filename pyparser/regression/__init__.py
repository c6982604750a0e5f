"""Regression suites: sentences with the readings that they must and must not have."""
