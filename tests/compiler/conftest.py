import json

import pytest

from cimconv.compiler.api import compile_vocabulary


@pytest.fixture
def write(tmp_path):
    """Writes a source file, and gives its path."""

    def write(text, name="source.txt"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    return write


@pytest.fixture
def compiled(write):
    """Compiles texts, each as a file of its own."""

    def compiled(*texts):
        paths = [write(text, f"source{number}.txt") for number, text in enumerate(texts, 1)]
        return json.loads(compile_vocabulary(paths))

    return compiled
