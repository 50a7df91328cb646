from tests.rewrites.networks import Grid


def test_numbered_cells_run_down_the_columns():
    grid = Grid().add("ACLineSegment", "line", "a", "b", length=1, PerLengthImpedance="code")
    grid.add("PerLengthPhaseImpedance", "code")
    for number in range(1, 7):
        grid.add(
            "PhaseImpedanceData",
            f"c{number}",
            PhaseImpedance="code",
            sequenceNumber=number,
            r=number,
            x=1,
            b=0,
        )
    matrix = grid.rewritten().one("PerLengthPhaseImpedance")
    cells = {cell.r: (cell.row, cell.column) for cell in matrix.PhaseImpedanceData}
    assert matrix.conductorCount == 3
    assert cells == {1: (1, 1), 2: (2, 1), 3: (3, 1), 4: (2, 2), 5: (3, 2), 6: (3, 3)}
