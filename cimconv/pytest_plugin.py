"""The `cimconv_golden` fixture. pytest loads this module at every start, so it imports nothing else of ours."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

UPDATE_FLAG = "--cimconv-update"


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.getgroup("cimconv").addoption(
        UPDATE_FLAG,
        action="store_true",
        help="Write the golden files of cimconv_golden that are missing or differ.",
    )


@pytest.fixture
def cimconv_golden(request: pytest.FixtureRequest) -> Callable[..., None]:
    """`cimconv_golden(source, path)` asserts that a model means the same as the golden file at `path`.

    `path` is relative to the test's file. Other keywords are those of `cimconv.diff`.
    With --cimconv-update, a golden file that is missing or differs is written.
    """

    def check(source: Any, path: str | Path, **options: Any) -> None:
        __tracebackhide__ = True
        from cimconv.comparison.golden import check_golden

        update = request.config.getoption(UPDATE_FLAG)
        if failure := check_golden(source, request.path.parent / path, update=update, **options):
            raise AssertionError(f"{failure}\nIf the model is right, run pytest with {UPDATE_FLAG}.")

    return check
