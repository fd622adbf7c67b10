"""Problem files: their schemas, values and faults."""
