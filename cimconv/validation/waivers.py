"""The few things that a vocabulary seems to require, and its standard does not."""

from typing import Any

from cimconv.core import data
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.profile import Profile
from cimconv.profile.boundary import boundary_ids


class Waivers:
    def __init__(self, model: Model, profile: Profile) -> None:
        self._links = model.links
        self._waivers: dict[str, dict[str, Any]] = {
            key: waiver
            for version, waivers in data.load("rules.toml")["waivers"].items()
            if profile.schema.vocabulary is builtin(version)
            for waiver in waivers
            for key in waiver["properties"]
        }
        self._boundary = boundary_ids(model) if self._waivers else set()

    def cover(self, record: Record, key: str) -> bool:
        waiver = self._waivers.get(key)
        return (
            waiver is not None
            and builtin().is_a(record.cls, waiver["class"])
            and (not waiver.get("boundary") or record.id in self._boundary)
            and ("with" not in waiver or bool(self._links.ids(record, waiver["with"])))
            and ("without" not in waiver or not self._links.ids(record, waiver["without"]))
        )
