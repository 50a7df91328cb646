"""`cimconv profile`."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from cimconv.cli import messages, wildcards
from cimconv.cli.messages import show_findings, write_json
from cimconv.core.errors import UsageError
from cimconv.core.findings import Finding
from cimconv.core.ravens_layout import LAYOUTS
from cimconv.core.values import printable
from cimconv.profile.describing import Row, describe_class, describe_profile
from cimconv.profile.loading import builtin_names, load_profile
from cimconv.storage.locations import identities, identity, is_among, is_url
from cimconv.storage.targets import check_target, write_file


@click.group("profile", short_help="List, show and import profiles.")
def command() -> None:
    """List, show and import the profiles that --profile takes.

    \b
    Examples:
      cimconv profile list
      cimconv profile show cgmes-3.0 PowerTransformerEnd
      cimconv profile import national.rdfs -o national.json
    """


@command.command("list")
def list_profiles() -> None:
    """List the built-in profiles, and the parts of those that have them.

    \b
    Example:
      cimconv profile list
    """
    rows: list[Row] = []
    for name in builtin_names():
        profile = load_profile(name)
        rows.append((name, profile.description))
        if profile.parts:
            rows.append(("", f"Parts, as in {name}/EQ: {', '.join(profile.parts)}"))
    _show(rows)


@command.command("show")
@click.argument("name")
@click.argument("cls", metavar="[CLASS]", required=False)
def show(name: str, cls: str | None) -> None:
    """Show a profile, or what it admits on one class.

    NAME is a built-in profile, a part of one, a TOML file or an imported vocabulary. With CLASS, each
    attribute and role is shown with its type, its unit in CIMXML, its multiplicity, and the class that
    it is inherited from.

    \b
    Examples:
      cimconv profile show ravens
      cimconv profile show cgmes-3.0/SSH EnergyConsumer
    """
    profile = load_profile(name)
    show_findings(profile.findings)
    if cls is None:
        _show(describe_profile(profile))
        return
    try:
        title, rows = describe_class(profile, cls)
    except ValueError as error:
        raise UsageError(str(error)) from None
    messages.show(printable(title))
    _show(rows)


@command.command("import")
@click.argument(
    "vocabularies",
    metavar="VOCABULARY...",
    nargs=-1,
    required=True,
    type=click.Path(path_type=Path),
    callback=wildcards.expand,
)
@click.option("-o", "--output", metavar="FILE", required=True, help="The file, or - for standard output.")
def import_vocabulary(vocabularies: tuple[Path, ...], output: str) -> None:
    """Compile vocabularies into one file that --profile takes.

    A VOCABULARY is RDFS or OWL in any RDF syntax, or LinkML, or a folder, zip or gzip of such files.
    Nothing is fetched, so give the files that they import too.

    \b
    Example:
      cimconv profile import national.rdfs -o national.json
      cimconv convert grid.zip -o national.xml --profile national.json
    """
    from cimconv.compiler.api import compile_vocabulary

    inputs = set(_sources(vocabularies, output))
    check_target(output, inputs)
    findings: list[Finding] = []
    write_file(output, [compile_vocabulary(vocabularies, findings)], inputs)
    show_findings(findings)


@command.command("schema")
@click.argument("name")
@click.option(
    "--layout",
    type=click.Choice(LAYOUTS),
    default=LAYOUTS[0],
    show_default=True,
    help="The RAVENS generation.",
)
@click.option("-o", "--output", metavar="FILE", required=True, help="The file, or - for standard output.")
def schema(name: str, layout: str, output: str) -> None:
    """Write a JSON Schema of the RAVENS that a profile admits.

    The schema is closed: it refuses any key that the profile and the layout do not have.

    \b
    Example:
      cimconv profile schema ravens --layout 0.3 -o ravens.schema.json
    """
    from cimconv.profile.json_schema import json_schema

    profile = load_profile(name)
    show_findings(profile.findings)
    write_json(output, json_schema(profile, layout), [identity(str(file)) for file in profile.files])


def _sources(paths: Sequence[Path], output: str) -> Iterator[str]:
    """The files named, and the output too if it is a source vocabulary in a folder that was named."""
    from cimconv.compiler.sources import Kind, recognise

    named = [identity(str(path)) for path in paths]
    yield from named
    target = identity(output)
    if is_url(target) or not Path(target).is_file():
        return
    # A recipe finds its sources beside itself too.
    recipes = [path for path in paths if path.is_file() and recognise(path) is Kind.RECIPE]
    nearby = identities([*named, *(str(recipe.parent) for recipe in recipes)])
    if is_among(target, nearby) and recognise(Path(target)) not in (None, Kind.COMPILED):
        yield target


def _show(rows: Sequence[Row]) -> None:
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        messages.show("  ".join(map(str.ljust, row, widths)).rstrip())
