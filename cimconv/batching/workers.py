"""Worker processes that fail one at a time.

ProcessPoolExecutor breaks as a whole when a worker is killed. It also either forks, which is unsafe among
threads, or runs the caller's script again. So each worker here is a fresh interpreter at the end of a pipe.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, NoReturn

from cimconv.batching.tasks import Outcome, Task, failure, perform

# Ctrl-C reaches every process of a terminal, and it is for the parent to stop the workers.
_START = f"""
import signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
sys.path[:] = sys.argv[1:]
from {__name__} import serve
serve()
"""
_SECONDS_TO_CLEAN_UP = 2

Worker = subprocess.Popen[bytes]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """Each of `count` threads waits on one process, and starts another if that one dies."""

    def __init__(self, count: int) -> None:
        self._threads = ThreadPoolExecutor(count, "cimconv-batch")
        self._lock = threading.Lock()
        self._workers: dict[int, Worker] = {}
        self._is_closed = False

    def submit(self, task: Task) -> Future[Outcome]:
        return self._threads.submit(perform if task.must_stay_home else self._delegate, task)

    def _delegate(self, task: Task) -> Outcome:
        worker = self._worker()
        assert worker.stdin and worker.stdout
        try:
            _send(task, worker.stdin)
            outcome: Outcome = pickle.load(worker.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            return failure(task, _cause_of_death(_end(worker)))
        return outcome

    def _worker(self) -> Worker:
        with self._lock:
            if self._is_closed:
                raise InterruptedError
            worker = self._workers.get(threading.get_ident())
            if worker is None or worker.poll() is not None:
                if worker:
                    _close_pipes(worker)
                worker = self._workers[threading.get_ident()] = subprocess.Popen(
                    [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                )
            return worker

    def close(self) -> None:
        """Work that is not done is given up."""
        with self._lock:
            self._is_closed = True
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers.values():
            worker.terminate()
        for worker in self._workers.values():
            _end(worker)
        self._threads.shutdown()
        for worker in self._workers.values():
            _close_pipes(worker)


def _end(worker: Worker) -> int:
    try:
        return worker.wait(_SECONDS_TO_CLEAN_UP)
    except subprocess.TimeoutExpired:
        worker.kill()
        return worker.wait()


def _close_pipes(worker: Worker) -> None:
    for pipe in filter(None, (worker.stdin, worker.stdout)):
        with suppress(OSError):
            pipe.close()


def _cause_of_death(status: int) -> str:
    if status >= 0:
        return f"its worker ended with status {status}"
    hint = "; if memory ran out, try fewer jobs" if -status == getattr(signal, "SIGKILL", None) else ""
    return f"its worker was killed by signal {-status}{hint}"


def _send(message: object, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe)
    pipe.flush()


def serve() -> NoReturn:
    """A worker's life."""
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # On Windows, a library that looks at standard input as it loads would wait for the thread that reads it.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # whatever a library prints must not get among the answers
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # unwinding clears the stage away
    tasks: SimpleQueue[Task] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, tasks), daemon=True).start()
    try:
        while True:
            _send(perform(tasks.get()), answers)
    finally:
        os._exit(128 + signal.SIGTERM)  # without freeing a model object by object


def _listen(requests: IO[bytes], tasks: SimpleQueue[Task]) -> None:
    """The pipe ends when the parent does, however that dies, and then the worker stops too."""
    try:
        while True:
            tasks.put(pickle.load(requests))
    finally:
        os.kill(os.getpid(), signal.SIGTERM)
