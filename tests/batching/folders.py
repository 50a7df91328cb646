"""Small models to convert, and what a folder holds."""

import sys
import time

from tests.support import ROOT, cimxml, element

COMMAND = [
    sys.executable,
    "-c",
    f"import sys; sys.path.insert(0, {str(ROOT)!r}); import cimconv.cli as c; c.run()",
]


def model(name, count=1):
    return cimxml(*(element("Substation", f"{name}{n}", name=f"{name} {n}") for n in range(count)))


def fill(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return [folder / name for name in files]


def contents(folder):
    """Hidden files too."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def outputs(folder):
    return sorted(contents(folder).keys() - {".cimconv-batch.json"})


def statuses(results):
    return [result.status for result in results]


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.005)
    return found
