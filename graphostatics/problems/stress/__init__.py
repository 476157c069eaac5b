"""Plane stress at a point, by Mohr's circle."""
