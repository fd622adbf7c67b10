"""Variant tables, and filling a scheme from one of their rows."""
