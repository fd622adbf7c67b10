"""One engine for beams and frames: equilibrium, the method of sections, Mohr integrals, the force method."""
