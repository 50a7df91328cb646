"""Names each input's output, and refuses beforehand a batch that would write over anything it needs."""

import os
import posixpath
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PurePath, PurePosixPath

from cimconv.batching.settings import Settings
from cimconv.batching.state import FILE_NAME
from cimconv.core.errors import InputError, OutputError, UsageError
from cimconv.core.urls import first_link, public
from cimconv.formats.registry import FORMATS, SUFFIXES
from cimconv.storage import locations, windows
from cimconv.storage.sources import reading
from cimconv.storage.targets import check_target, writing


@dataclass(frozen=True)
class Item:
    source: str
    stem: str
    """Its output's path within the output folder, with no ending."""
    size: int


@dataclass(frozen=True)
class Plan:
    items: list[Item]
    folder: str
    settings: Settings
    inputs: dict[str, str]
    """The identity of every input and of every file in one, with the input's name."""

    def targets(self, item: Item) -> list[str]:
        return [
            locations.join(self.folder, item.stem + ending) for ending in FORMATS[self.settings.to].endings
        ]

    @property
    def state_file(self) -> str:
        return locations.join(self.folder, FILE_NAME)

    def check_report(self, report: str) -> None:
        check_target(report, self.inputs)
        place = windows.folded(locations.identity(report))
        for target in (*(target for item in self.items for target in self.targets(item)), self.state_file):
            other = windows.folded(locations.identity(target))
            if other in _lineage(place) or place in _lineage(other):
                raise OutputError(
                    f"{public(report)}: the report would take the place of the output {public(target)}"
                )


def make_plan(inputs: object, output: str | os.PathLike[str], settings: Settings) -> Plan:
    settings.check()
    folder = locations.location(output)
    sources = _sources(inputs)
    if "-" in (folder, *sources):
        raise UsageError("a batch takes no standard input or output: its items need names")
    guarded = {locations.identity(str(path)): str(path) for path in settings.profile_files()}
    items = []
    for source, stem in zip(sources, _stems(sources), strict=True):
        files = _files(source)
        guarded |= dict.fromkeys(map(locations.identity, (source, *files)), public(source))
        items.append(Item(source, stem, sum(files.values())))
    plan = Plan(items, folder, settings, guarded)
    _check_collisions(plan)
    _check_inputs_stay(plan)
    if not locations.is_url(folder):
        with writing(folder):
            windows.check_names((item.stem for item in items), "rename its input")
    return plan


def _sources(inputs: object) -> list[str]:
    """Each once, though globs may overlap."""
    if isinstance(inputs, str | os.PathLike) or not isinstance(inputs, Iterable):
        inputs = [inputs]
    sources: dict[str, str] = {}
    for given in sorted(inputs, key=str) if isinstance(inputs, set | frozenset) else inputs:
        if not isinstance(given, str | os.PathLike) or not os.fspath(given):
            raise UsageError(f"an input of a batch is a path, a URL or a glob, not {_kind(given)}")
        pattern = locations.location(given)
        with reading(pattern):
            found = locations.matches(pattern)
        if not found:
            cut = "?..." if locations.is_url(pattern) and "?" in pattern else ""
            raise InputError(f"{public(pattern)}{cut}: nothing matches it")
        for source in found:
            sources.setdefault(locations.absolute(source), source)
    if not sources:
        raise UsageError("there is no input")
    return list(sources.values())


def _kind(given: object) -> str:
    """Not its content, which may be a list of URLs."""
    return "an empty name" if isinstance(given, str) else type(given).__name__


def _files(source: str) -> dict[str, int]:
    """With their sizes. What cannot be read is left for its item to fail on."""
    try:
        return {file: locations.size(file) for file in locations.files_of(source)}
    except (OSError, ValueError):
        return {}


def _stems(sources: list[str]) -> list[str]:
    """Paths below the common parent of the inputs on the same file system."""
    places = list(map(_split, sources))
    parents = {
        system: posixpath.commonpath([path.parent for other, path in places if other == system])
        for system in {system for system, _ in places}
    }
    return [str(_bare(path.relative_to(parents[system]))) for system, path in places]


def _split(source: str) -> tuple[str, PurePosixPath]:
    if locations.is_url(source):
        system, _, path = first_link(public(source))[0].partition("://")
        return system, PurePosixPath(posixpath.normpath("/" + path.lstrip("/")))
    local = PurePath(locations.absolute(source))
    return local.drive, PurePosixPath("/", *local.parts[1:])


def _bare(path: PurePosixPath) -> PurePosixPath:
    """Only the endings of formats go: the rest of `grid.v2.xml.gz` tells it from `grid.v3.xml.gz`."""
    while path.suffix.lower() in (*SUFFIXES, ".gz", ".cim", ".cimxml") and path.stem.strip("."):
        path = path.with_suffix("")
    return path if path.name else PurePosixPath("model")


def _check_collisions(plan: Plan) -> None:
    """Names that differ only in case collide too, as the folder may be copied to where they do."""
    claims: dict[str, tuple[Item, str]] = {}
    for item in plan.items:
        for target in plan.targets(item):
            other, _ = claims.setdefault(windows.folded(locations.identity(target)), (item, target))
            if other is not item:
                raise _collision(other, item, target)
    for place, (item, _) in claims.items():
        for parent in _lineage(place):
            if parent in claims and claims[parent][0] is not item:
                raise _collision(claims[parent][0], item, claims[parent][1])


def _collision(one: Item, other: Item, target: str) -> UsageError:
    both = f"{public(one.source)} and {public(other.source)}"
    return UsageError(f"{both} would collide at {public(target)}; rename one, or convert them apart")


def _check_inputs_stay(plan: Plan) -> None:
    holders = {parent: source for place, source in plan.inputs.items() for parent in _lineage(place)}
    if locations.identity(plan.state_file) in plan.inputs:
        raise OutputError(
            f"{public(plan.state_file)}: it is an input, and the batch would keep its state there"
        )
    for target in (target for item in plan.items for target in plan.targets(item)):
        place = locations.identity(target)
        within = (plan.inputs[parent] for parent in _lineage(place) if parent in plan.inputs)
        if source := holders.get(place) or next(within, None):
            raise OutputError(
                f"{public(target)}: it would be written over or into the input {source}; "
                "choose another output folder"
            )


def _lineage(place: str) -> Iterator[str]:
    """A place, and each folder that it is in."""
    place = place.replace(os.sep, "/")
    while place:
        yield place if locations.is_url(place) else place.replace("/", os.sep)
        place = place.rpartition("/")[0]
