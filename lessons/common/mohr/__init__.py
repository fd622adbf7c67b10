"""Displacements by the Mohr integral, for beams and frames."""
