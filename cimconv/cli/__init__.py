"""The `cimconv` command. Each subcommand is the `command` of the module with its name."""

import os
import signal
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any, NoReturn

import click

from cimconv.cli.messages import UNUSABLE, say
from cimconv.core.errors import CimconvError

_COMMANDS = ("convert", "batch", "validate", "diff", "apply", "extract", "roundtrip", "inspect", "profile")
_INTERRUPTED = 128 + signal.SIGINT


class _Commands(click.Group):
    """Loads only the command that is run, and turns every refusal into a message and an exit status."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"{__name__}.{cmd_name}").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except CimconvError as error:
            say("error", str(error))
            ctx.exit(UNUSABLE)
        except MemoryError:
            say("error", f"there is not enough memory for: cimconv {' '.join(sys.argv[1:])}")
            ctx.exit(UNUSABLE)
        except KeyboardInterrupt:
            say("error", "interrupted")
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            ctx.exit(0)  # whoever was reading has all that they want


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(package_name="cimconv")
def main() -> None:
    """Convert power-grid models between CIMXML and MG-RAVENS JSON, with nothing lost.

    \b
    Exit status:
      0  done, perhaps with warnings
      1  findings: differences, validation errors, a failed batch item, a warning under --strict
      2  unusable input or usage
    """


def run() -> None:
    """Run as a process of its own, which ends without freeing a model object by object."""
    signal.signal(signal.SIGTERM, _terminate)
    held: list[object] = []
    try:
        main(prog_name="cimconv", obj=held)
    except SystemExit as exit:
        if not held or not isinstance(exit.code, int):
            raise
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError):
                stream.flush()
        os._exit(exit.code)


def _terminate(number: int, frame: object) -> NoReturn:
    """Unwind, so that half-written files are cleared away."""
    sys.exit(128 + number)
