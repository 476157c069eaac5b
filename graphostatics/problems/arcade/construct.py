"""The redundants of an arcade, by the construction that goes with its joints."""

from __future__ import annotations

from graphostatics.errors import SingularError
from graphostatics.geometry import Construction
from graphostatics.problems.arcade.bridge import Bridge
from graphostatics.problems.arcade.coupled import CoupledPolygons
from graphostatics.problems.arcade.hinged import ThrustPolygon
from graphostatics.problems.arch.rib import LoadTerms

Polygons = ThrustPolygon | CoupledPolygons


def construct(sheet: Construction, bridge: Bridge) -> Polygons:
    draw = ThrustPolygon if bridge.model.joints == "hinged" else CoupledPolygons
    try:
        return draw(sheet, bridge, load_terms(bridge))
    except SingularError:
        raise SingularError(
            "the thrusts cannot be found from bending: some ribs can carry a thrust between rigid "
            "piers without bending. Give them EA."
        ) from None


def load_terms(bridge: Bridge) -> list[LoadTerms]:
    """K, L′ and L″. A rib's horizontal loads bear on its left pier, and so move that too."""
    pushes = [-loading.simple_reactions()[0].right for loading in bridge.loadings] + [0.0]
    is_rigid = bridge.model.joints == "rigid"
    sways = [pier.k * push for pier, push in zip(bridge.piers, pushes)]
    turns = [pier.q * push * is_rigid for pier, push in zip(bridge.piers, pushes)]
    own = (rib.load_terms(loading) for rib, loading in zip(bridge.ribs, bridge.loadings))
    return [
        LoadTerms(K + sways[r] - sways[r + 1], right + turns[r + 1], left - turns[r])
        for r, (K, right, left) in enumerate(own)
    ]
