"""The way to SWI-Prolog: terms, facts and the engine."""
