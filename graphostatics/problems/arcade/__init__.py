"""A row of arches on elastic piers, in the three cases of Ostenfeld's paper."""
