"""A single arch or frame, with three hinges, two or none."""
