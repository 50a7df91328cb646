"""An executor on a Dask cluster."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager, suppress

from cimconv.core.errors import UsageError
from cimconv.core.extras import require
from cimconv.core.urls import public, without_secrets


@contextmanager
def dask_executor(address: str) -> Iterator[Executor]:
    distributed = require("distributed", "dask")
    # A client that fails to connect must be closed here. Left to the garbage collector, it may be closed on
    # its own event loop's thread, which then waits a minute for itself and prints a traceback.
    client = distributed.Client.__new__(distributed.Client)
    try:
        client.__init__(address, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        with suppress(AttributeError):  # it failed before there was anything to close
            client.close()
        why = without_secrets(str(error), address)
        raise UsageError(f"{public(address)}: no Dask scheduler answers there: {why}") from None
    with client:
        yield client.get_executor(pure=False)
