"""The force method, for beams and frames: any primary system, the canonical equations, the check."""
