"""What one sentence may take. Past a limit, that sentence is refused and the others are parsed."""

MAX_CHARACTERS = 4000
MAX_BUNSETSU = 256
#: Prolog inferences for one sentence's chart, and again for each reading: some seconds' work.
DEFAULT_BUDGET = 100_000_000
#: A type of clause that is less likely than this is tried only for a wish that names it.
DEFAULT_PRUNE = 0.02
#: The most readings that one record can list. `Analysis.readings()` has no such limit.
MAX_LISTED = 20_000
#: How many sentences back an omitted argument can be found, and the other end of a relation.
WINDOW, REACH = 5, 3
