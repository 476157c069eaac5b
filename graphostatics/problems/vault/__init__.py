"""Masonry vaults: lines of thrust, their limits, and what they do to the joints."""
