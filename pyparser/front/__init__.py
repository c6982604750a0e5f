"""From a sentence to its tokens, bunsetsu, predicates and clauses."""
