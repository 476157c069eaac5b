"""Forces in a plane: their resultant, their balance, and funiculars to order."""
