"""The `cimconv` command as a process. All that takes time is imported where Ctrl-C is caught."""

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import NoReturn

    from cimconv.cli.commands import main as main
else:

    def __getattr__(name: str) -> object:
        if name != "main":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from cimconv.cli.commands import main

        return main


_UNUSABLE, _INTERRUPTED = 2, 130
_IMPORT_SYSTEM = ("importlib._bootstrap_external", "_frozen_importlib_external")


def run() -> None:
    """Run as a process of its own, which ends without freeing a model object by object."""
    held: list[object] = []
    interrupts: list[int] = []
    try:
        _handle_signals(interrupts)
        from cimconv.cli.commands import main

        main(prog_name="cimconv", obj=held)
    except SystemExit as exit:
        if not isinstance(exit.code, int):
            raise
        # What a stream would not take is still in its buffer, and Python's own flush would complain again.
        if not _flushed() or held:
            os._exit(exit.code)
        raise
    except BaseException as error:
        # A library that is interrupted as it loads may raise an error of its own.
        if interrupts or isinstance(error, KeyboardInterrupt):
            _end("interrupted", _INTERRUPTED)
        if isinstance(error, OSError):
            _end(str(error.strerror or error), _UNUSABLE)
        raise


def _handle_signals(interrupts: list[int]) -> None:
    """Both unwind, so that half-written files are cleared away."""
    import signal

    def terminate(number: int, frame: "FrameType | None") -> None:
        (os._exit if _is_starting_a_library(frame) else sys.exit)(128 + number)

    def interrupt(number: int, frame: "FrameType | None") -> None:
        if _is_starting_a_library(frame):
            _end("interrupted", _INTERRUPTED)
        interrupts.append(number)
        raise KeyboardInterrupt

    def unraisable(event: "sys.UnraisableHookArgs") -> None:
        """In a finalizer, such as those of the import system, Python would print the interrupt and go on."""
        if issubclass(event.exc_type, KeyboardInterrupt):
            _end("interrupted", _INTERRUPTED)
        sys.__unraisablehook__(event)

    sys.unraisablehook = unraisable
    signal.signal(signal.SIGTERM, terminate)
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)


def _is_starting_a_library(frame: "FrameType | None") -> bool:
    """A compiled one, such as orjson, may crash on an exception from a module that it imports."""
    while frame:
        if frame.f_globals.get("__name__") in _IMPORT_SYSTEM:
            loader = frame.f_locals.get("self")
            is_compiled = type(loader).__name__ == "ExtensionFileLoader"
            if is_compiled and getattr(loader, "name", "") not in sys.stdlib_module_names:
                return True
        frame = frame.f_back
    return False


def _flushed() -> bool:
    is_flushed = True
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            is_flushed = False
    return is_flushed


def _end(message: str, status: int) -> "NoReturn":
    try:
        os.write(2, f"error: {message}\n".encode(errors="replace"))
    finally:
        os._exit(status)
