"""What a person touches: checking, attempts, drawing, the app, commands and the note."""

__version__ = "1.0.0"
