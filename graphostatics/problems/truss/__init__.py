"""Plane trusses: Cremona diagrams, sections, displacement diagrams and redundant bars."""
