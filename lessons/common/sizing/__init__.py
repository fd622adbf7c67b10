"""Section selection in bending, for beams and frames."""
