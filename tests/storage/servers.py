"""Real servers on loopback: moto's S3, and one of plain HTTP. Each logs its requests, and refuses some."""

import os
import threading
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import pytest

_DENIAL = b"<Error><Code>AccessDenied</Code><Message>Access Denied</Message></Error>"


@dataclass
class Server:
    application: Any
    address: str = ""
    requests: list[tuple[str, str]] = field(default_factory=list)
    denied: set[str] = field(default_factory=set)
    """The paths that get a 403. A bucket's own path stands for its listing."""

    def __call__(self, environment, respond):
        path = environment["PATH_INFO"].encode("latin-1").decode()
        self.requests.append((environment["REQUEST_METHOD"], path))
        if path.rstrip("/") in self.denied:
            respond("403 Forbidden", [("Content-Length", str(len(_DENIAL)))])
            return [] if environment["REQUEST_METHOD"] == "HEAD" else [_DENIAL]
        return self.application(environment, respond)

    def fetches(self, path):
        return self.requests.count(("GET", path))


@contextmanager
def serving(application):
    werkzeug = pytest.importorskip("werkzeug.serving")

    class Quiet(werkzeug.WSGIRequestHandler):
        def log(self, *arguments):
            """Its lines would be taken for cimconv's."""

    server = Server(application)
    listener = werkzeug.make_server("127.0.0.1", 0, server, threaded=True, request_handler=Quiet)
    server.address = f"127.0.0.1:{listener.port}"
    thread = threading.Thread(target=listener.serve_forever, args=(0.02,), daemon=True)
    thread.start()
    try:
        yield server
    finally:
        listener.shutdown()
        thread.join()


@contextmanager
def serving_files(files):
    """A path of `files` gives its content, whatever the query. One whose content is text redirects there."""
    pytest.importorskip("aiohttp")

    def application(environment, respond):
        content = files.get(environment["PATH_INFO"])
        if isinstance(content, str):
            respond("302 Found", [("Location", content), ("Content-Length", "0")])
            return []
        respond(
            "404 Not Found" if content is None else "200 OK", [("Content-Length", str(len(content or b"")))]
        )
        return [] if environment["REQUEST_METHOD"] == "HEAD" else [content or b""]

    with serving(application) as server:
        yield server


@contextmanager
def serving_s3():
    """Every S3 client of this process and of its children gets dummy keys, and this server alone."""
    with pytest.MonkeyPatch.context() as patch:
        for name in list(os.environ):
            if name.startswith(("AWS_", "FSSPEC_")) or name.lower().endswith("_proxy"):
                patch.delenv(name)
        settings = {
            "AWS_ACCESS_KEY_ID": "dummy",
            "AWS_SECRET_ACCESS_KEY": "dummy",
            "AWS_DEFAULT_REGION": "us-east-1",
            "AWS_EC2_METADATA_DISABLED": "true",
            "AWS_CONFIG_FILE": os.devnull,
            "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
        }
        for name, value in settings.items():
            patch.setenv(name, value)
        s3fs, moto = pytest.importorskip("s3fs"), pytest.importorskip("moto.server")
        with serving(moto.create_backend_app("s3")) as server:
            patch.setenv("AWS_ENDPOINT_URL", endpoint := f"http://{server.address}")
            patch.setenv("FSSPEC_S3_ENDPOINT_URL", endpoint)
            patch.setitem(pytest.importorskip("fsspec.config").conf, "s3", {"endpoint_url": endpoint})
            try:
                yield server
            finally:
                s3fs.S3FileSystem.clear_instance_cache()
