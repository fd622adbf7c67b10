"""Handbook figures, safety factors and trial sizes, for every topic that checks fatigue."""
