"""Formula trees, their parser and their printed forms."""
