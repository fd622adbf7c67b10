"""Mechanics in SI units: no text, and no I/O but its own tables."""
