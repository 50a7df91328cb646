"""The version of cimconv."""

import tomllib
from pathlib import Path


def version() -> str:
    from importlib import metadata

    try:
        return metadata.version("cimconv")
    except metadata.PackageNotFoundError:  # a checkout that is not installed
        project = Path(__file__).parents[2] / "pyproject.toml"
        return str(tomllib.loads(project.read_text("utf-8"))["project"]["version"])
