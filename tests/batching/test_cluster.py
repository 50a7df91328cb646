"""On a real scheduler with two worker processes, on loopback."""

import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import cimconv
from cimconv.batching.cluster import dask_executor
from tests.batching.folders import contents, fill, model, outputs, statuses, wait_for
from tests.support import run

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    # With no dashboard the scheduler still serves its health routes, so they get a loopback address too.
    cluster = distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=tmp_path_factory.mktemp("dask"),
    )
    with cluster, distributed.Client(cluster, set_as_default=False) as client:
        yield client


def test_a_second_batch_is_not_taken_for_the_first(client, tmp_path):
    [source] = fill(tmp_path, {"a.xml": model("a")})
    for _ in range(3):
        assert statuses(cimconv.batch(source, tmp_path, to="ravens", executor=client.get_executor())) == [
            "converted"
        ]
        (tmp_path / "a.json").unlink()


def test_a_killed_worker_costs_nothing_and_the_bytes_are_the_same(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fill(tmp_path, {f"in/{number}.xml": model(f"m{number}-", 2000) for number in range(16)})
    victim = min(client.run(os.getpid).values())

    def kill():
        wait_for(lambda: list(tmp_path.glob("dask/*.json")))
        os.kill(victim, signal.SIGKILL)
        return len(list(tmp_path.glob("dask/[0-9]*.json")))

    with ThreadPoolExecutor(1) as thread:
        done_at_kill = thread.submit(kill)
        done = run("batch", "in/*", "-o", "dask", "--to", "ravens", "--scheduler", client.scheduler.address)
    assert done_at_kill.result() < 16
    assert done.exit_code == 0 and len(outputs(tmp_path / "dask")) == 16
    for jobs in (1, 2):
        cimconv.batch("in/*", f"jobs{jobs}", to="ravens", jobs=jobs)
        assert contents(tmp_path / f"jobs{jobs}") == contents(tmp_path / "dask")


def test_without_dask_the_install_command_is_given(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = run("batch", "a.xml", "-o", tmp_path, "--to", "ravens", "--scheduler", "unused")
    assert done.exit_code == 2 and 'pip install ".[dask]"' in done.stderr


def test_a_malformed_address_is_refused(tmp_path):
    done = run("batch", "a.xml", "-o", tmp_path, "--to", "ravens", "--scheduler", "nonesuch://")
    assert done.exit_code == 2 and "no Dask scheduler" in done.stderr


def test_a_client_that_cannot_connect_is_closed_at_once(monkeypatch):
    clients = []

    class Watched(distributed.Client):
        def start(self, **options):
            clients.append(self)
            super().start(**options)

    monkeypatch.setattr(distributed, "Client", Watched)
    with pytest.raises(cimconv.UsageError), dask_executor("nonesuch://"):
        pass
    assert [client.status for client in clients] == ["closed"]
