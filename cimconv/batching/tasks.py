"""One item's work, which can be sent to any process and gives back all that there is to say about it."""

import os
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal, NamedTuple

from cimconv import api
from cimconv.batching.relatedness import check_related
from cimconv.batching.settings import Settings
from cimconv.batching.state import Entry, digest_of_file, digest_of_source
from cimconv.core.errors import CimconvError, InputError, UsageError
from cimconv.core.findings import Finding, StrictError
from cimconv.core.memory import collector_paused
from cimconv.core.urls import public, without_secrets
from cimconv.formats.registry import FORMATS
from cimconv.storage import activity, locations, remote
from cimconv.storage.sources import reading
from cimconv.storage.targets import writing


@dataclass(frozen=True)
class Result:
    """What became of one input."""

    input: str
    output: str | None
    status: Literal["converted", "skipped", "failed"]
    error: str | None = None
    findings: list[Finding] = field(default_factory=list, repr=False)

    def as_json(self) -> dict[str, Any]:
        return vars(self) | {"findings": [finding.as_json() for finding in self.findings]}


class Name(NamedTuple):
    given: str
    """As it is shown, with no password or token."""
    absolute: str
    """A worker may have another working directory."""

    @classmethod
    def of(cls, place: str) -> "Name":
        return cls(public(place), locations.absolute(place))

    def __repr__(self) -> str:
        """Dask logs the tasks that it loses."""
        return repr(self.given)


@dataclass(frozen=True)
class Task:
    source: Name
    stem: Name
    """The output, with no ending."""
    settings: Settings
    settings_digest: str
    earlier: Entry | None
    resume: bool
    home: int = field(default_factory=os.getpid)
    nonce: bytes = field(default_factory=lambda: os.urandom(16))
    """Dask takes equal calls for one, and would answer a second batch with the first one's results."""

    @property
    def must_stay_home(self) -> bool:
        return remote.is_per_process(self.source.given) or remote.is_per_process(self.stem.given)


Outcome = tuple[Result, Entry | None]


def perform(task: Task) -> Outcome:
    try:
        with remote.fetching_once():
            return _perform(task)
    except StrictError as refusal:
        return failure(task, str(refusal), refusal.findings)
    except CimconvError as error:
        return failure(task, str(error))
    except MemoryError:
        return failure(task, "there is not enough memory to convert it")
    except Exception as error:  # a fault of cimconv's own must not cost the other items either
        return failure(task, f"cimconv failed on it: {error!r}")


def failure(task: Task, error: str, findings: list[Finding] | None = None) -> Outcome:
    for name in (task.source, task.stem):
        if public(name.absolute) != name.absolute:
            error = without_secrets(error, name.absolute)
    error = _as_given(task, error)
    if not error.startswith(task.source.given.rstrip("/")):
        error = f"{task.source.given}: {error}"
    return Result(task.source.given, None, "failed", error, _relocated(task, findings or [])), None


def _perform(task: Task) -> Outcome:
    if task.must_stay_home and task.home != os.getpid():
        raise UsageError("memory:// exists only in the calling process; use threads, or no executor")
    source, earlier = task.source.absolute, task.earlier
    with reading(source):
        path = Path(source)
        if not locations.is_url(source) and path.exists() and not (path.is_file() or path.is_dir()):
            raise InputError(f"{source}: a batch reads an input twice, so it cannot be a pipe or a device")
        digest = digest_of_source(source, task.settings_digest)
    if task.resume and earlier and earlier.source == digest and _intact(task) == earlier.files != {}:
        first = next(iter(earlier.files))
        return Result(task.source.given, task.stem.given + first.partition("/")[0], "skipped"), earlier
    with collector_paused(), activity.watching() as seen:
        ending, findings = _convert(task)
    endings = [ending] if ending else [f"/{name}" for name in seen.documents]
    with writing(task.stem.given + ending):
        entry = Entry(digest, {ending: digest_of_file(task.stem.absolute + ending) for ending in endings})
        _remove_stale(task, entry)
    return Result(
        task.source.given, task.stem.given + ending, "converted", None, _relocated(task, findings)
    ), entry


def _convert(task: Task) -> tuple[str, list[Finding]]:
    options = dict(vars(task.settings))
    units, limits = options.pop("units"), options.pop("limits")
    model = api.read(task.source.absolute, units=units, profile=task.settings.profile, limits=limits)
    ending, *others = FORMATS[task.settings.to].endings
    if others and len(api.emitted(model, task.settings.profile, task.settings.to).documents) > 1:
        ending = ""
    if len(model.inputs) > 1 or locations.is_url(task.source.absolute):
        model.diagnostics += check_related(model, public(task.source.absolute))
    return ending, model.diagnostics + api.write(model, task.stem.absolute + ending, **options)


def _intact(task: Task) -> dict[str, str]:
    """The files of the earlier run that are still as it wrote them."""
    intact = {}
    for ending, digest in task.earlier.files.items() if task.earlier else ():
        is_ours = ending.partition("/")[0] in FORMATS[task.settings.to].endings
        with suppress(OSError):
            if is_ours and digest_of_file(task.stem.absolute + ending) == digest:
                intact[ending] = digest
    return intact


def _remove_stale(task: Task, entry: Entry) -> None:
    """A document or a table that the model no longer has would pass for a part of it."""
    if task.earlier and task.earlier.files.keys() - entry.files.keys():
        home = Path(locations.identity(task.stem.absolute))
        for ending in _intact(task).keys() - entry.files.keys():
            place = task.stem.absolute + ending
            if "/" not in ending or Path(locations.identity(place)).is_relative_to(home):
                locations.remove(place)
        with suppress(OSError):
            Path(task.stem.absolute).rmdir()


def _relocated(task: Task, findings: list[Finding]) -> list[Finding]:
    if task.source.given == public(task.source.absolute):
        return findings
    return [
        replace(one, file=one.file and _as_given(task, one.file), message=_as_given(task, one.message))
        for one in findings
    ]


def _as_given(task: Task, text: str) -> str:
    return text.replace(public(task.source.absolute).rstrip("/") or "/", task.source.given.rstrip("/"))
