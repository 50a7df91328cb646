import pytest

from tests.support import CORPUS, NO_CORPUS


@pytest.fixture(scope="session")
def corpus():
    if not CORPUS.is_dir():
        pytest.skip(NO_CORPUS)
    return CORPUS
