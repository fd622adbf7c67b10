"""A solution as stages of steps, each with its formula."""
