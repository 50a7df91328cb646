"""Builds the compiled reader where a C compiler is at hand. Without one, the wheel is pure Python."""

import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULE = "cimconv.formats.cimxml._scanner"
SOURCE = Path(*MODULE.split(".")).with_suffix(".pyx")


class CompiledReader(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        try:
            built = compile_scanner(Path(self.root), Path(self._folder.name))
        except Exception as error:  # each platform fails in its own way
            print(f"cimconv is built without its compiled reader: {error}", file=sys.stderr)
            return
        if version == "editable":
            target = Path(self.root, SOURCE.parent, built.name)
            target.unlink(missing_ok=True)  # a running process may have it mapped
            shutil.copy(built, target)
        else:
            build_data["force_include"][str(built)] = (SOURCE.parent / built.name).as_posix()
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def compile_scanner(root: Path, folder: Path) -> Path:
    """Gives the extension module, which it makes in `folder`. CC and CFLAGS count as for any extension."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    source = shutil.copy(root / SOURCE, folder)
    extensions = cythonize([Extension(MODULE, [str(source)])], quiet=True)
    command: Any = Distribution({"ext_modules": extensions}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(folder)
    command.ensure_finalized()
    command.run()
    return Path(command.get_ext_fullpath(MODULE))
