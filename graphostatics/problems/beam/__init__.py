"""Beams: simple, cantilevered, hinged and continuous."""
