"""Bars in tension and shafts in torsion: one walk, told in the words and laws of each."""
