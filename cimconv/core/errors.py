"""The exceptions that the library raises."""

from collections.abc import Collection


class CimconvError(Exception):
    """The base of every error that cimconv raises."""


class InputError(CimconvError):
    """An input cannot be used. The message says where and why."""


class NotAModelError(InputError):
    """A file is XML or JSON, but of another kind. In a folder or a zip it is skipped."""


class LimitError(InputError):
    """An input is past one of the `Limits`."""


class OutputError(CimconvError):
    """The model cannot be written as asked. The target is as it was."""


class UsageError(CimconvError):
    """An option is wrong, or needs an extra that is not installed."""


class NotFoundError(CimconvError, KeyError):
    """A model has no such object, or an object no such property."""

    def __str__(self) -> str:
        return str(self.args[0])


class NoSuchKeyError(NotFoundError, AttributeError):
    """A class has no such property. `hasattr` and notebooks expect an AttributeError for that."""


def check_choice(option: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise UsageError(f"{option} is {value!r}; it can be {', '.join(choices)}")
