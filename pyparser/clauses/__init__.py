"""What each bunsetsu may be, and the facts that tell the grammar so."""
