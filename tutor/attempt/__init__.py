"""A student's work on one problem, with no UI: what was typed, what it was told, and what is asked next."""
