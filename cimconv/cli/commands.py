"""The group of commands. Each is the `command` of the module with its name."""

import io
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any, NoReturn

import click

from cimconv.cli.messages import UNUSABLE, say
from cimconv.cli.wildcards import with_home
from cimconv.core.errors import CimconvError
from cimconv.core.urls import public, with_public

_COMMANDS = ("convert", "batch", "validate", "diff", "apply", "extract", "roundtrip", "inspect", "profile")
_INTERRUPTED = 128 + signal.SIGINT
_WORDS = "cimconv.words"


class _Commands(click.Group):
    """Loads only the command that is run, and turns every refusal into a message and an exit status."""

    def main(self, *arguments: Any, **options: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # A name that the terminal's code page lacks is shown with escapes.
            if isinstance(stream, io.TextIOWrapper) and not stream.encoding.lower().startswith("utf"):
                stream.reconfigure(errors="backslashreplace")
        # On Windows click would expand wildcards and variables in every word: URLs, patterns and outputs too.
        options["windows_expand_args"] = False
        return super().main(*arguments, **options)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta[_WORDS] = list(args)
        with _refusals(ctx):
            return super().parse_args(ctx, list(map(with_home, args)))

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"{__package__}.{cmd_name}").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        with _refusals(ctx):
            return super().invoke(ctx)


@contextmanager
def _refusals(ctx: click.Context) -> Iterator[None]:
    try:
        yield
    except click.UsageError as error:
        message = error.format_message()
        if (shown := _without_secrets(ctx, message)) != message:
            raise click.UsageError(shown, error.ctx) from None
        raise
    except CimconvError as error:
        _end(ctx, str(error))
    except MemoryError:
        _end(ctx, f"there is not enough memory for: cimconv {' '.join(ctx.meta[_WORDS])}")
    except KeyboardInterrupt:
        _end(ctx, "interrupted", _INTERRUPTED)
    except BrokenPipeError:
        ctx.exit(0)  # whoever was reading has all that they want
    except OSError as error:  # storage names its own failures, so this is click's, in showing the help
        _end(ctx, f"{error.filename or 'the output cannot be written'}: {error.strerror or error}")


def _end(ctx: click.Context, message: str, status: int = UNUSABLE) -> NoReturn:
    with suppress(OSError, CimconvError):  # the status must still tell
        say("error", _without_secrets(ctx, message))
    ctx.exit(status)


def _without_secrets(ctx: click.Context, message: str) -> str:
    """For a URL where none is expected, which click or a reader of paths quotes as it stands."""
    for word in sorted(ctx.meta[_WORDS], key=len, reverse=True):
        # It may be joined to its option, as in `--report=URL` and `-oURL`.
        value = word.partition("=")[2] if word.startswith("--") else word[2:] if word[:1] == "-" else word
        if public(value) != value:
            message = with_public(message, value)
    return message


def _show_version(ctx: click.Context, option: click.Parameter, is_asked: bool) -> None:
    if is_asked and not ctx.resilient_parsing:
        from cimconv.core.version import version
        from cimconv.formats.cimxml.compiled import reader_in_use

        click.echo(f"{ctx.info_name}, version {version()}, with the {reader_in_use()} CIMXML reader")
        ctx.exit()


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and the reader in use, and exit.",
)
def main() -> None:
    """Convert power-grid models between CIMXML and MG-RAVENS JSON, with nothing lost.

    \b
    Exit status:
      0  done, perhaps with warnings
      1  findings: differences, validation errors, a failed batch item, a warning under --strict
      2  unusable input or usage
    """
