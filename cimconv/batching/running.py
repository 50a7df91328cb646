"""Hands out a plan's items, and keeps the output folder's state as they come back."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import ExitStack, closing, suppress
from pathlib import Path
from queue import Empty, SimpleQueue

from cimconv.batching.plan import Item, Plan
from cimconv.batching.state import FILE_NAME, State
from cimconv.batching.tasks import Name, Outcome, Result, Task, failure, perform
from cimconv.batching.workers import Workers, cores
from cimconv.core.errors import OutputError, UsageError
from cimconv.core.progress import report
from cimconv.storage import locations, remote, staging
from cimconv.storage.targets import writing

_SECONDS_TO_NOTICE_CTRL_C = 0.25


def run(
    plan: Plan,
    *,
    jobs: int | None,
    executor: Executor | None,
    resume: bool,
    on_done: Callable[[int], None] = lambda size: None,
) -> list[Result]:
    """`on_done` is told the size of each item that ends."""
    if jobs is not None and (not isinstance(jobs, int) or jobs < 1):
        raise UsageError(f"jobs is {jobs!r}; it must be 1 or more")
    _make_folder(plan.folder)
    state = State(plan.folder, plan.settings.to)
    shared = plan.settings.portable(), plan.settings.digest()
    # A large item that started last would keep one worker busy long after the others.
    tasks = {
        item: Task(
            Name.of(item.source),
            Name.of(locations.join(plan.folder, item.stem)),
            *shared,
            state.get(item.stem),
            resume,
        )
        for item in sorted(plan.items, key=lambda item: -item.size)
    }
    results = {}
    with ExitStack() as at_end:
        at_end.callback(state.save)
        at_end.callback(_clear_stages, plan)
        workers = at_end.enter_context(closing(Workers(jobs or cores())))
        outcomes = at_end.enter_context(closing(_Dispatch(tasks, workers, executor)))
        for item, (result, entry) in outcomes.as_completed(jobs if executor and jobs else len(tasks)):
            results[item] = result
            if entry:
                state.record(item.stem, entry)
            on_done(item.size)
            report(result.status, item.source, len(results), len(tasks))
    return [results[item] for item in plan.items]


class _Dispatch:
    """Tasks go to the caller's executor. If there is none, or it breaks as a whole, they go to our workers."""

    def __init__(self, tasks: dict[Item, Task], workers: Workers, executor: Executor | None) -> None:
        self._tasks = tasks
        self._workers = workers
        self._executor = executor
        self._running: dict[Future[Outcome], Item] = {}
        self._finished: SimpleQueue[Future[Outcome]] = SimpleQueue()

    def as_completed(self, at_a_time: int) -> Iterator[tuple[Item, Outcome]]:
        waiting = deque(self._tasks)
        while waiting or self._running:
            while waiting and len(self._running) < at_a_time:
                self._start(waiting.popleft())
            future = self._next_finished()
            item = self._running.pop(future)
            try:
                outcome = future.result()
            except BrokenExecutor:
                self._executor = None
                waiting.append(item)
                continue
            except CancelledError:
                outcome = failure(
                    self._tasks[item], "it was cancelled: the executor was shut down, or its scheduler lost"
                )
            except Exception as error:
                outcome = failure(self._tasks[item], f"its worker failed: {type(error).__name__}: {error}")
            yield item, outcome

    def _next_finished(self) -> Future[Outcome]:
        """On Windows, Ctrl-C does not end a wait that has no time limit."""
        while True:
            with suppress(Empty):
                return self._finished.get(timeout=_SECONDS_TO_NOTICE_CTRL_C)

    def _start(self, item: Item) -> None:
        task = self._tasks[item]
        try:
            future = self._executor.submit(perform, task) if self._executor else self._workers.submit(task)
        except Exception as error:  # an executor that is broken, shut down or cut off
            future = Future()
            future.set_exception(error)
        self._running[future] = item
        future.add_done_callback(self._finished.put)

    def close(self) -> None:
        for future in self._running:
            future.cancel()


def _make_folder(folder: str) -> None:
    with writing(folder):
        if locations.is_url(folder):
            remote.check_writable(folder)
        elif Path(folder).exists() and not Path(folder).is_dir():
            raise OutputError(f"{folder}: it is a file, and a folder is needed for the outputs")
        else:
            Path(folder).mkdir(parents=True, exist_ok=True)


def _clear_stages(plan: Plan) -> None:
    if not locations.is_url(plan.folder):
        targets = [Path(target) for item in plan.items for target in plan.targets(item)]
        staging.clear_stages([Path(plan.folder, FILE_NAME), *targets], Path(plan.folder))
