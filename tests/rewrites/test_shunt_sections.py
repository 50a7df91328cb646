from pytest import approx

from tests.rewrites.networks import Grid, circuit


def test_the_sections_in_service_become_one():
    shunt = circuit("capacitor_steps").one("LinearShuntCompensator")
    assert (shunt.bPerSection, shunt.sections) == (approx(800e3 / 12470**2), 1)


def test_no_section_is_out_of_service():
    assert circuit("capacitor_off").one("LinearShuntCompensator").inService is False


def test_nonlinear_sections_add_up():
    grid = Grid().add("NonlinearShuntCompensator", "C", "a", sections=2)
    for n in (1, 2, 3):
        grid.add(
            "NonlinearShuntCompensatorPoint",
            f"p{n}",
            NonlinearShuntCompensator="C",
            sectionNumber=n,
            b=n / 1000,
        )
    assert grid.rewritten().one("LinearShuntCompensator").bPerSection == approx(0.003)


def test_unlike_phases_become_a_shunt_each():
    grid = Grid().add("LinearShuntCompensator", "C", "a", bPerSection=1, sections=1)
    for n, phase in enumerate("AB", 1):
        grid.add(
            "LinearShuntCompensatorPhase",
            phase,
            ShuntCompensator="C",
            phase=phase,
            bPerSection=0.5,
            sections=n,
        )
    shunts = grid.rewritten().all("LinearShuntCompensator")
    assert [(one.places[0][1], one.bPerSection) for one in shunts] == [("A", 0.5), ("B", 1)]


def test_two_phases_of_opendss_share_the_rated_power():
    assert circuit("capacitor_2ph").one("LinearShuntCompensator").bPerSection == approx(
        300e3 / (12470**2 / 3)
    )
