"""Loads that move along a beam, or reach it through cross girders."""
