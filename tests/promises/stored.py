"""Where the stored files are, and how to tell that they opened whole."""

import gzip
import json
from pathlib import Path

import cimconv
from tests.statements import statements

FORMAT_1 = Path(__file__).parent / "format-1"
SOURCES = FORMAT_1 / "sources"
SMALL = SOURCES / "small.xml"


def content(path):
    return gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()


def load(name):
    return json.loads(content(FORMAT_1 / name))


def documents_at(path):
    """The statements of each CIMXML document in a file or a folder, by the document's name."""
    files = path.iterdir() if path.is_dir() else [path]
    return {file.name.removesuffix(".gz"): statements(content(file)) for file in files}


def documents_of(model, folder):
    """The statements of each CIMXML document that a model is written as, by the document's name."""
    folder.mkdir()
    cimconv.write(model, folder, to="cimxml")
    return documents_at(folder)


def holds(new, old):
    """Whether new JSON has all that the old has. It may have more keys, and word its messages otherwise."""
    if isinstance(old, dict):
        return isinstance(new, dict) and all(
            key in new and (key == "message" or holds(new[key], value)) for key, value in old.items()
        )
    if isinstance(old, list):
        return isinstance(new, list) and all(any(holds(one, entry) for one in new) for entry in old)
    return new == old
