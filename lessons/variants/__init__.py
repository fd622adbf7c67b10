"""Variant tables, and filling a problem from one of their rows."""

from lessons.variants.apply import apply_variant

__all__ = ["apply_variant"]
