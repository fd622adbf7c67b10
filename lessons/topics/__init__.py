"""One folder per kind of problem; `lessons.catalogue` finds them."""
