import pytest

import graphostatics as gs

# A flat, thick ring holds a straight line, so its greatest thrust is unbounded.
FLAT = {"span": 4, "rise": 0.2, "thickness": 0.8, "voussoirs": 8, "unit_weight": 20}


def test_a_number_for_a_result_that_is_null_does_not_pass(tmp_path):
    solution = gs.Vault(**FLAT).solve()
    table = tmp_path / "t.csv"
    table.write_text(f"name,value\nmax thrust,1000\nmin thrust,{solution.min_thrust}\n")
    with pytest.raises(gs.ModelError, match="max thrust has none"):
        solution.verify(table)
