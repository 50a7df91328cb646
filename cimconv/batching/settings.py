"""The options that all the items of a batch share."""

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

from cimconv import api
from cimconv.core.errors import check_choice
from cimconv.core.extras import require
from cimconv.core.limits import Limits
from cimconv.core.units.decision import UNIT_OPTIONS
from cimconv.core.version import version
from cimconv.formats.registry import FORMATS


@dataclass(frozen=True)
class Settings:
    to: str
    profile: str | None
    units: str
    key: str | None
    layout: str | None
    renew_headers: bool
    strict: bool
    limits: Limits
    conventions: api.Choices | None = None

    def check(self) -> None:
        """A slip in the options is one refusal, and not a failure of every item."""
        api.write_options(self.to, self.profile, self.key, self.layout, self.renew_headers, self.conventions)
        check_choice("units", self.units, UNIT_OPTIONS)
        if needs := FORMATS[self.to].needs:
            require(*needs)

    def profile_files(self) -> list[Path]:
        """The profile's file and those that it extends. A built-in profile has none."""
        if self.profile is None:
            return []
        from cimconv.profile.loading import load_profile

        return list(load_profile(self.profile).files)

    def portable(self) -> "Settings":
        """For a worker with another working directory."""
        files = self.profile_files()
        return replace(self, profile=str(files[0].absolute())) if files else self

    def digest(self) -> str:
        """Of all that decides an output, but for its input. No limit does, so one can be raised on resuming."""
        files = [(path.name, hashlib.sha256(path.read_bytes()).hexdigest()) for path in self.profile_files()]
        options = (
            self.to,
            self.units,
            self.key or "name",
            self.layout or "2025",
            bool(self.renew_headers),
            bool(self.strict),
        )
        stated = sorted(f"{name}={value}" for name, value in (self.conventions or {}).items())
        # These differ from the defaults only for a RAVENS source.
        stated += [one for one in (self.key, self.layout) if one in ("name", "2025")]
        return hashlib.sha256(
            ascii((version(), options, files or self.profile, *stated)).encode()
        ).hexdigest()
