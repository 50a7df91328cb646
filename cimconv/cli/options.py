"""Options that several commands share."""

import gc
import re
from collections.abc import Callable
from functools import wraps
from itertools import islice
from typing import Any

import click

from cimconv.cli.messages import QUIET
from cimconv.core.limits import Limits
from cimconv.core.memory import HELD
from cimconv.core.ravens_layout import LAYOUTS
from cimconv.core.units.decision import UNIT_OPTIONS
from cimconv.formats.interface import KEY_OPTIONS
from cimconv.formats.registry import FORMATS

Command = Callable[..., Any]


class _Size(click.ParamType):  # type: ignore[type-arg]
    name = "size"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        match = re.fullmatch(r"([0-9]{1,18}) ?(?:([KMGT])i?)?B?", str(value).strip(), re.IGNORECASE)
        if not match:
            self.fail(f"{value!r} is not a size such as 8GiB", param, ctx)
        return int(match[1]) << 10 * " KMGT".index((match[2] or " ").upper())


def _all(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def _limit(name: str, help: str, kind: Any = None, default: object = None) -> Callable[[Command], Command]:
    return click.option(
        f"--max-{name.replace('_', '-')}",
        name,
        type=kind or click.IntRange(min=1),
        default=default or getattr(Limits(), name),
        show_default=True,
        metavar="SIZE" if kind else "N",
        help=help,
    )


def _as_limits(command: Command) -> Command:
    @wraps(command)
    def with_limits(
        *args: Any, unpacked_size: int, members: int, archive_depth: int, nesting: int, **others: Any
    ) -> Any:
        limits = Limits(
            unpacked_size=unpacked_size, members=members, archive_depth=archive_depth, nesting=nesting
        )
        return command(*args, limits=limits, **others)

    return with_limits


limits = _all(
    _limit(
        "unpacked_size",
        "Most that a model's archives may unpack to.",
        _Size(),
        f"{Limits().unpacked_size >> 30}GiB",
    ),
    _limit("members", "Most members in a model's archives."),
    _limit("archive_depth", "Deepest nesting of archives."),
    _limit("nesting", "Deepest nesting of XML or JSON."),
    _as_limits,
)
"""Gives the command one argument, `limits`."""

units = click.option(
    "--units",
    type=click.Choice(UNIT_OPTIONS),
    default="auto",
    show_default=True,
    help="The units of CIMXML, Turtle or JSON-LD input: si (V, W, m), cgmes (kV, MW, km), "
    "or as its header or magnitudes tell.",
)


def profile(help: str) -> Callable[[Command], Command]:
    return click.option("--profile", metavar="NAME|FILE", help=f"{help} See `cimconv profile list`.")


def output(help: str) -> Callable[[Command], Command]:
    """Gives the command `output` and `to`."""
    return _all(
        click.option("-o", "--output", metavar="OUT", required=True, help=help),
        click.option(
            "--to", type=click.Choice(FORMATS), help="The format, where OUT's name does not tell it."
        ),
    )


quiet = click.option(
    "-q",
    "--quiet",
    is_flag=True,
    expose_value=False,
    callback=lambda context, parameter, value: context.meta.update({QUIET: value}),
    help="Show errors alone: no warnings, notes or progress. The exit status and --report are as ever.",
)

report = click.option("--report", metavar="FILE", help="Write every finding to FILE as JSON.")


def _as_conventions(
    context: click.Context, parameter: click.Parameter, pairs: tuple[str, ...]
) -> dict[str, str]:
    if odd := [pair for pair in pairs if "=" not in pair]:
        raise click.BadParameter(f"{odd[0]!r} is not of the form NAME=VALUE, such as taps=ratio")
    return {name: value for name, _, value in (pair.partition("=") for pair in pairs)}


writing = _all(
    profile("Emit only what this profile admits, and report what it drops."),
    click.option(
        "--key",
        type=click.Choice(KEY_OPTIONS),
        help="What RAVENS maps are keyed by. A missing or repeated name gives way to the mRID. "
        "By default a RAVENS source keeps its keys, and any other is keyed by name.",
    ),
    click.option(
        "--layout",
        type=click.Choice(LAYOUTS),
        help="The RAVENS generation to write. By default a 0.3 source stays 0.3, and any other becomes 2025.",
    ),
    click.option(
        "--renew-headers",
        is_flag=True,
        help="Derive each CIMXML header's id from its document's content, as an edited model needs.",
    ),
    click.option(
        "--convention",
        "conventions",
        metavar="NAME=VALUE",
        multiple=True,
        callback=_as_conventions,
        help="For the profiles pmd and cgmes, what the model's numbers mean: generation=positive|negative, "
        "discharge=positive|negative, taps=position|ratio, shares=percent|per-unit or frequency=50|60. "
        "Repeat it for several. By default, the model's producer or its values tell.",
    ),
    click.option("--strict", is_flag=True, help="Write nothing, and exit with 1, if there is any warning."),
)
"""Gives the command `profile`, `key`, `layout`, `renew_headers`, `conventions` and `strict`."""


def stop_freeing() -> None:
    """For a command with one job. Freeing a large model would take a tenth of a conversion's time."""
    held = click.get_current_context().find_root().obj
    if isinstance(held, list):
        gc.disable()
        HELD.set(held)


class ListingCommand(click.Command):
    """Lets an option whose metavar ends in `...` take all the words up to the next option.

    Before the first argument it takes one, as nothing would tell where the arguments start.
    """

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        options = [one for one in self.params if isinstance(one, click.Option) and not one.is_flag]
        valued = {name: option for option in options for name in option.opts}
        spelled: list[str] = []
        listing, has_argument, words = "", False, iter(args)
        for word in words:
            if word == "--":
                spelled += [word, *words]
            elif word.startswith("-") and word != "-":
                is_list = word in valued and (valued[word].metavar or "").endswith("...")
                listing = word if is_list and has_argument else ""
                spelled += [word, *islice(words, word in valued)]
            else:
                spelled += [listing, word] if listing else [word]
                has_argument = True
        return super().parse_args(ctx, spelled)
