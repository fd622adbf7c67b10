"""Equilibrium and the method of sections as formulas, for any plane structure."""
