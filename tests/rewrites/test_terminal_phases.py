import pytest

from tests.rewrites.networks import Grid


@pytest.mark.parametrize(("stated", "written"), [(None, "ABC"), ("ABN", "AB"), ("CN", "CN")])
def test_a_terminal_has_a_code_that_pmd_knows(stated, written):
    assert Grid().add("Breaker", "S", "a", "b", phases=stated).rewritten().one("Breaker").places[0] == (
        "a",
        written,
    )
