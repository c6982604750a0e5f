"""The way to SWI-Prolog: terms and the engine. It knows no linguistics."""
