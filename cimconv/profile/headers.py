"""The header fields and the file names of a profile's documents."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import UTC, datetime

from cimconv.core import data
from cimconv.core.findings import Finding
from cimconv.core.ids import bare
from cimconv.core.namespaces import local_name
from cimconv.core.records import Document
from cimconv.core.values import RawResource, Value, collect
from cimconv.profile import codes

PROFILE = "md:Model.profile"
DEPENDENT_ON = "md:Model.DependentOn"
SUPERSEDES = ("Model.Supersedes", "replaces")


def fields(sources: Sequence[Document], given: Mapping[str, str]) -> dict[str, str]:
    """Each field as the user gives it, or else as the first source document that has it does."""
    found = {}
    for name, facts in data.load("cgmes.toml")["header"].items():
        values = [
            value
            for source in (sources if facts.get("shared") else sources[:1])
            for value in source.header_values(*facts["from"])
        ]
        if value := given.get(name) or next(filter(None, values), None):
            found[name] = _in_utc(value) if facts.get("time") else value
    return found


def _in_utc(time: str) -> str:
    """CGMES has its times in UTC, so one with no zone is taken as that. A fraction of a second stays as written."""
    match = re.fullmatch(r"(\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?)(\.\d+)?([+-]\d\d:?\d\d)?", time)
    if not match:
        return time
    try:
        instant = datetime.fromisoformat(match[1] + (match[3] or "Z")).astimezone(UTC)
    except (ValueError, OverflowError):
        return time
    return f"{instant.isoformat()[:19]}{match[2] or ''}Z"


def superseded(sources: Sequence[Document]) -> dict[str, Value]:
    """The header property that names the older documents which these replace, if there are any."""
    ids = [bare(id) for source in sources for id in source.header_values(*SUPERSEDES)]
    value = collect(RawResource(f"urn:uuid:{id}") for id in ids)
    return {} if value is None else {f"md:{SUPERSEDES[0]}": value}


def placeholders(known: Collection[str]) -> dict[str, str]:
    """For the fields that receivers insist on. None comes from the clock."""
    table = data.load("cgmes.toml")["header"]
    return {name: facts["else"] for name, facts in table.items() if name not in known and "else" in facts}


def as_properties(header: Mapping[str, str]) -> dict[str, str]:
    return {f"md:Model.{name}": header[name] for name in data.load("cgmes.toml")["header"] if name in header}


def file_name(part: str, header: Mapping[str, str], taken: Collection[str]) -> str:
    """Such as `20210209T1930Z_elia-be_EQ_5.xml`, from what the header knows."""
    time = re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)(T\d\d):(\d\d)[\d:.]*(Z?).*", header.get("scenarioTime", ""))
    authority = re.sub(r"^\w+://(www\.)?([^/]+).*", r"\2", header.get("modelingAuthoritySet", "model"))
    start = "".join(time.groups()) + "_" if time else ""
    end = f"_{_slug(part, '_')}_{_slug(header.get('version', '')) or 1}.xml"
    stem = start + (_slug(authority) or "model")
    folded = {name.casefold() for name in taken}
    names = (f"{stem}{f'-{number}' * (number > 1)}{end}" for number in range(1, len(taken) + 2))
    return next(name for name in names if name.casefold() not in folded)


def left_behind(sources: Sequence[Document]) -> Iterator[Finding]:
    """What the source's headers say and the new ones do not."""
    dialects = data.load("dialects.toml")
    carried = {name for facts in data.load("cgmes.toml")["header"].values() for name in facts["from"]}
    carried.update(dialects["profile-properties"], dialects["dependency-properties"], SUPERSEDES)
    keys = {key for source in sources for header in source.headers for key in header.props}
    if lost := sorted(key for key in keys if local_name(key) not in carried):
        yield codes.HEADER_REPLACED.at(None, f"the profile's headers do not carry {', '.join(lost)}")


def _slug(text: str, also: str = "") -> str:
    """With no dot, as PowSyBl takes the first one for the start of the extension."""
    return re.sub(f"[^A-Za-z0-9{also}]+", "-", text)[:60].strip("-")
