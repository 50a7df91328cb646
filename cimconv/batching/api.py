"""`cimconv.batch`."""

import os
from collections.abc import Iterable
from concurrent.futures import Executor
from pathlib import Path

from cimconv.api import Choices
from cimconv.batching.plan import make_plan
from cimconv.batching.running import run
from cimconv.batching.settings import Settings
from cimconv.batching.tasks import Result
from cimconv.core.limits import Limits
from cimconv.core.progress import Listener, reporting_to

Place = str | os.PathLike[str]


def batch(
    inputs: Place | Iterable[Place],
    output: Place,
    *,
    to: str,
    jobs: int | None = None,
    executor: Executor | None = None,
    resume: bool = False,
    profile: Place | None = None,
    units: str = "auto",
    key: str | None = None,
    layout: str | int | None = None,
    renew_headers: bool = False,
    conventions: Choices | None = None,
    strict: bool = False,
    limits: Limits | None = None,
    progress: Listener | None = None,
) -> list[Result]:
    """Convert each input (a path, a URL or a glob of them) as a model of its own, into the folder `output`.

    Gives a result for each, in order, with `input`, `output`, `status` (`converted`, `skipped` or `failed`),
    `error` and `findings`. An item that fails raises nothing, and costs only itself. `jobs` items run at a
    time: by default one for each core, or as many as the `executor` takes. With `resume`, outputs that are
    up to date are skipped. `progress` is called as each item ends. The other options are those of `convert`.
    """
    name = str(Path(profile).absolute()) if isinstance(profile, os.PathLike) else profile
    settings = Settings(
        to,
        name,
        units,
        key,
        None if layout is None else str(layout),
        renew_headers,
        strict,
        limits or Limits(),
        conventions,
    )
    with reporting_to(progress):
        return run(make_plan(inputs, output, settings), jobs=jobs, executor=executor, resume=resume)
