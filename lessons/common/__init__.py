"""Steps, mistakes and texts that several topics share."""
